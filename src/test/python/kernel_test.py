"""Drives the kernel with jupyter_client. KernelIT runs it, with the kernel in $JUPYTER_PATH."""

import os
import tempfile
import unittest
from pathlib import Path

from jupyter_client import KernelManager
from jupyter_client.session import Session

PATIENCE = 120


def start(folder):
    manager = KernelManager(kernel_name="lexlab", shutdown_wait_time=PATIENCE)
    manager.start_kernel(cwd=folder, env={**os.environ, "LC_ALL": "C"})
    client = manager.client()
    client.start_channels()
    client.wait_for_ready(PATIENCE)
    return manager, client


class Case(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = tempfile.TemporaryDirectory()
        cls.manager, cls.client = start(cls.folder.name)

    @classmethod
    def tearDownClass(cls):
        cls.client.stop_channels()
        if cls.manager.has_kernel:
            cls.manager.shutdown_kernel(now=True)
        cls.folder.cleanup()

    def run_cell(self, code, on_output=lambda message: None, **options):
        """Returns the content of a cell's reply, and its outputs as (type, content)."""
        outputs = []

        def hear(message):
            if message["msg_type"] not in ("status", "execute_input"):
                outputs.append((message["msg_type"], message["content"]))
                on_output(message)

        reply = self.client.execute_interactive(code, output_hook=hear, timeout=PATIENCE, **options)
        return reply["content"], outputs

    def data(self, code, **options):
        reply, outputs = self.run_cell(code, **options)
        self.assertEqual("ok", reply["status"], reply)
        self.assertEqual("execute_result", outputs[-1][0])
        return outputs[-1][1]["data"]

    def value(self, code, **options):
        return self.data(code, **options)["text/plain"]

    def ask(self, request, *arguments):
        return getattr(self.client, request)(*arguments, reply=True, timeout=PATIENCE)["content"]

    def interrupted(self, code):
        """Runs a cell, interrupts it at its first output, and returns its outputs."""
        pending = [self.manager.interrupt_kernel]
        reply, outputs = self.run_cell(code, lambda message: pending and pending.pop()())
        self.assertEqual(("error", "Interrupted"), (reply["status"], reply["ename"]))
        return outputs


class OneKernel(Case):
    def test_describes_itself(self):
        info = self.ask("kernel_info")
        self.assertEqual(("lexlab", "java"), (info["implementation"], info["language_info"]["name"]))
        self.assertTrue(self.client.hb_channel.is_beating())

    def test_an_automaton_is_a_picture_and_a_table(self):
        data = self.data('minimize("(a|b)*abb")')
        self.assertIn("<svg", data["image/svg+xml"])
        self.assertRegex(data["text/plain"], r"\* *E\W+B\W+A")

    def test_outputs_keep_their_order(self):
        _, outputs = self.run_cell('println("один"); display(2); System.err.print(3); 4')
        shown = [(kind, c.get("name"), c.get("text") or c["data"]["text/plain"]) for kind, c in outputs]
        self.assertEqual(
            [("display_data", None, "2"), ("stream", "stderr", "3"), ("execute_result", None, "4")],
            shown[-3:],
        )
        self.assertEqual("один\n", "".join(text for _, _, text in shown[:-3]))

    def test_no_line_of_a_flood_is_lost(self):
        _, outputs = self.run_cell("for (int i = 0; i < 100_000; i++) println(i);")
        lines = "".join(content["text"] for _, content in outputs).split()
        self.assertEqual([str(i) for i in range(100_000)], lines)

    def test_counts_cells_but_not_silent_ones(self):
        first, _ = self.run_cell("1")
        _, outputs = self.run_cell("println(2); 2", silent=True)
        second, _ = self.run_cell("3")
        self.assertEqual([], outputs)
        self.assertEqual(first["execution_count"] + 1, second["execution_count"])

    def test_an_error_has_a_caret_and_no_trace(self):
        reply, outputs = self.run_cell("%regex (a|b")
        self.assertEqual(["error"], [kind for kind, _ in outputs])
        self.assertIn("  (a|b\n  ^", reply["evalue"])
        self.assertNotIn("lexlab.", "".join(reply["traceback"]))

    def test_an_error_aborts_the_cells_that_wait(self):
        self.run_cell("int reached = 0;")
        self.client.execute("Thread.sleep(500); 1 / 0")
        self.client.execute("reached = 1;")
        replies = [self.client.get_shell_msg(timeout=PATIENCE)["content"] for _ in range(2)]
        self.assertEqual(["error", "aborted"], [reply["status"] for reply in replies])
        self.assertEqual("0", self.value("reached"))

    def test_completes_by_code_points(self):
        code = '"😀"; minim + 1'
        reply = self.ask("complete", code, code.index(" +"))
        self.assertEqual(["minimize("], reply["matches"])
        self.assertEqual("minim", code[reply["cursor_start"] : reply["cursor_end"]])

    def test_inspects(self):
        self.assertIn("Hopcroft", self.ask("inspect", 'minimize("a")', 10)["data"]["text/plain"])
        self.assertFalse(self.ask("inspect", "1 + 2", 2)["found"])

    def test_tells_whether_input_is_complete(self):
        for code, status in [("1 + 1", "complete"), ("for (;;) {", "incomplete")]:
            self.client.is_complete(code)
            self.assertEqual(status, self.client.get_shell_msg(timeout=PATIENCE)["content"]["status"])

    def test_reads_standard_input(self):
        code = "new BufferedReader(new InputStreamReader(System.in)).readLine()"
        self.assertEqual("да", self.value(code, stdin_hook=lambda _: self.client.input("да")))
        self.assertEqual("null", self.value(code, allow_stdin=False))

    def test_interrupts_a_wait_for_input(self):
        reply, _ = self.run_cell(
            "System.in.read()", stdin_hook=lambda _: self.manager.interrupt_kernel()
        )
        self.assertEqual("Interrupted", reply["ename"])

    def test_interrupts_loops_and_keeps_the_variables(self):
        self.run_cell("int kept = 5;")
        for loop in ["while (true) {}", "while (true) println(0);"]:
            outputs = self.interrupted("{ println(0); " + loop + " }")
            self.assertNotIn("stderr", [content.get("name") for _, content in outputs])
        self.assertEqual("5", self.value("kept"))

    def test_long_work_shows_progress_which_then_goes(self):
        outputs = self.interrupted('while (true) dfa("(a|b)*a(a|b){15}");')
        self.assertRegex(outputs[0][1]["data"]["text/plain"], r"^[\d,]+ .* \(\d+ s\)$")
        self.assertEqual(["clear_output", "error"], [kind for kind, _ in outputs[-2:]])

    def test_system_exit_ends_only_the_cell(self):
        reply, _ = self.run_cell("int before = 1; System.exit(3); before = 2;")
        self.assertIn("status 3", reply["evalue"])
        self.assertEqual("1", self.value("before"))

    def test_names_files_in_any_script_under_the_c_locale(self):
        self.run_cell('Files.writeString(Path.of("мой файл.txt"), "щ");')
        self.assertEqual("щ", Path(self.folder.name, "мой файл.txt").read_text(encoding="utf-8"))

    def test_ignores_a_message_with_the_wrong_key(self):
        self.run_cell("int touched = 0;")
        socket = self.client.shell_channel.socket
        Session(key=b"wrong").send(socket, "execute_request", {"code": "touched = 1;"})
        self.assertEqual("0", self.value("touched"))


class Lifetime(Case):
    def test_restarts_and_shuts_down(self):
        self.run_cell("int forgotten = 1;")
        # By reflection, a cell can end the process after all. It still gets its reply.
        reply, _ = self.run_cell('System.class.getMethod("exit", int.class).invoke(null, 0)')
        self.assertEqual("Exit", reply["ename"])
        self.manager.restart_kernel(now=True)
        self.client.wait_for_ready(PATIENCE)
        self.assertIn("not defined", self.run_cell("forgotten")[0]["evalue"])

        self.client.execute("{ println(0); while (true) {} }")
        while self.client.get_iopub_msg(timeout=PATIENCE)["msg_type"] != "stream":
            pass
        self.assertFalse(self.ask("shutdown")["restart"])
        self.assertEqual(0, self.manager.provisioner.process.wait(PATIENCE))


if __name__ == "__main__":
    unittest.main()
