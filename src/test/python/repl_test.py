"""Drives the REPL through a pseudo-terminal. ReplIT runs it, with the launcher in $LEXLAB."""

import os
import re
import signal
import tempfile
import unittest
from pathlib import Path

import pexpect

PROMPT = "lexlab> "
UP = "\x1bOA"
ESCAPE = re.compile(r"\x1b(\[[0-9;?]*[a-zA-Z]|[=>])")
COLOUR = re.compile(r"\x1b\[(?:[0-9]+;)*(?:[349][0-8]|10[0-7])(?:;[0-9]+)*m")


class Repl:
    def __init__(self, home, **variables):
        environment = {k: v for k, v in os.environ.items() if not k.startswith(("XDG_", "NO_C"))}
        environment.update({"HOME": home, "TERM": "xterm", "LC_ALL": "C", **variables})
        self.child = pexpect.spawn(
            os.environ["LEXLAB"], cwd=home, env=environment, encoding="utf-8", timeout=120
        )
        self.child.delaybeforesend = None
        self.seen = ""
        self.banner = self.expect(PROMPT)

    def expect(self, text):
        """Waits for a text, and returns what came before it, without escape sequences."""
        self.child.expect_exact(text)
        self.seen += self.child.before + text
        return ESCAPE.sub("", self.child.before).replace("\r", "")

    def enter(self, keys):
        """Types keys and Enter, and returns all that shows before the next prompt."""
        self.child.send(keys + "\r")
        self.expect("\n")
        return self.expect(PROMPT)

    def value(self, keys):
        return self.enter(keys).splitlines()[-1]


class OneSession(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.home = folder.name
        cls.repl = Repl(cls.home)
        cls.addClassCleanup(cls.repl.child.close, force=True)

    def test_greets(self):
        self.assertIn("Type help", self.repl.banner)

    def test_shows_an_automaton_as_a_table(self):
        table = self.repl.enter('minimize("(a|b)*abb")')
        self.assertRegex(table, r"\* *E\W+B\W+A")

    def test_waits_for_the_rest_of_a_method(self):
        self.repl.child.send("int twice(int n) {\r")
        self.repl.expect("...> ")
        self.repl.enter("return 2 * n; }")
        self.assertEqual("42", self.repl.value("twice(21)"))

    def test_keeps_the_tabs_and_backslashes_of_a_block(self):
        self.repl.child.send("%%regex r\r")
        self.repl.expect("...> ")
        self.repl.enter("\\d\t!!\r")
        self.assertEqual("true", self.repl.value('r.accepts("7\\t!!")'))

    def test_completes_commands_variables_and_members(self):
        self.repl.enter('var machine = minim\t"(a|b)*abb");')
        self.assertEqual("4", self.repl.value("machi\t.stateCo\t"))

    def test_completes_file_names(self):
        Path(self.home, "мой script.jsh").write_text("var opened = 77;", encoding="utf-8")
        self.repl.enter("/op\t мо\t")
        self.assertEqual("77", self.repl.value("opened"))

    def test_highlights(self):
        self.repl.seen = ""
        self.repl.enter('"quoted".length()')
        self.assertIn("\x1b[32m", self.repl.seen)

    def test_explains_a_call_on_shift_tab(self):
        self.repl.child.send("minimize(\x1b[Z")
        self.repl.expect("Example:")
        self.repl.expect(PROMPT)
        self.assertEqual("1", self.repl.value('"a*").stateCount()'))

    def test_gives_the_code_what_is_typed(self):
        self.repl.child.send('println("n" + "?"); new Scanner(System.in).nextInt() + 1\r')
        self.repl.expect("n?")
        self.assertEqual("42", self.repl.value("41"))

    def test_ctrl_c_stops_a_loop_and_keeps_the_variables(self):
        self.repl.enter("int kept = 5;")
        self.repl.child.send('{ println("run" + "ning"); while (true) {} }\r')
        self.repl.expect("running")
        self.repl.child.sendintr()
        said = self.repl.expect(PROMPT)
        self.assertIn("interrupted", said)
        self.assertNotIn("cannot be stopped", said)
        self.assertEqual("5", self.repl.value("kept"))

    def test_long_work_shows_progress_and_can_be_stopped(self):
        self.repl.child.send('while (true) dfa("(a|b)*a(a|b){15}");\r')
        self.repl.child.expect(r"[\d,]+ [a-zA-Z ]+ \(\d+ s\)")
        self.repl.child.sendintr()
        self.assertIn("interrupted", self.repl.expect(PROMPT))

    def test_ctrl_c_drops_what_is_being_typed(self):
        self.repl.child.send("((( 123")
        self.repl.expect("3")
        self.repl.child.sendintr()
        self.repl.expect(PROMPT)
        self.assertEqual("2", self.repl.value("1 + 1"))


class OwnSessions(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.home = folder.name

    def start(self, **variables):
        repl = Repl(self.home, **variables)
        self.addCleanup(repl.child.close, force=True)
        return repl

    def status(self, repl):
        repl.child.expect(pexpect.EOF)
        return repl.child.wait()

    def test_a_killed_repl_keeps_its_history_and_no_color_has_no_colours(self):
        first = self.start()
        first.enter('"\\\\щ".length() + 40')
        first.child.kill(signal.SIGKILL)
        second = self.start(NO_COLOR="1")
        self.assertEqual("42", second.value(UP))
        self.assertIn("never closed", second.enter('nfa("(a")'))
        second.enter('dfa("ab")')
        second.child.send("is\t\t")
        second.expect("Finite")
        self.assertNotRegex(second.seen, COLOUR)
        self.assertRegex(first.seen, COLOUR)

    def test_a_dumb_terminal_gets_plain_text(self):
        repl = self.start(TERM="dumb")
        self.assertEqual("2", repl.value('minimize("щ").stateCount()'))
        repl.child.send('{ println("run" + "ning"); while (true) {} }\r')
        repl.expect("running")
        repl.child.sendintr()
        self.assertIn("interrupted", repl.expect(PROMPT))
        self.assertNotIn("\x1b", repl.seen)
        repl.child.sendeof()
        self.assertEqual(0, self.status(repl))


if __name__ == "__main__":
    unittest.main()
