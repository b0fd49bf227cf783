"""Times the kernel for PromptSuite. Prints a line a figure: seconds, a tab, and what was timed."""

import statistics
import time

from jupyter_client.manager import start_new_kernel

READING_SECONDS = 5


def timed(client, code, status="ok", on_output=lambda message: None):
    start = time.perf_counter()
    reply = client.execute_interactive(code, output_hook=on_output, timeout=300)
    assert reply["content"]["status"] == status, reply["content"]
    return time.perf_counter() - start


def interrupt(manager, client, loop):
    """The time from an interrupt to the cell's end."""
    sent = []

    def on_output(message):
        if message["msg_type"] == "stream" and not sent:
            time.sleep(0.5)
            sent.append(time.perf_counter())
            manager.interrupt_kernel()

    timed(client, "{ println(0); " + loop + " }", "error", on_output)
    return time.perf_counter() - sent[0]


def measure(pause):
    start = time.perf_counter()
    manager, client = start_new_kernel(kernel_name="lexlab", startup_timeout=300)
    ready = time.perf_counter() - start
    try:
        time.sleep(pause)
        first = timed(client, 'minimize("(a|b)*abb")')
        if not pause:
            yield ready, "From launch until the kernel answers"
            yield first, "The first diagram, asked for at once"
            return
        yield first, f"The first diagram, asked for after {pause} s"
        for name, cell in [
            ("a number", 'minimize("(a|b)*abb|%d").stateCount()'),
            ("a diagram", 'minimize("(a|b)*abb|%d")'),
            ("a variable and its diagram", 'var d = minimize("(a|b)*abb|%d");\nd'),
        ]:
            # Each cell differs from all before it, so none is served from a cache.
            times = [timed(client, cell % i) for i in range(40)]
            yield statistics.median(times[10:]), f"A warm cell, median of 30: {name}"
        for name, loop in [
            ("`while (true) {}`", "while (true) {}"),
            ("a construction", 'while (true) dfa("(a|b)*a(a|b){19}");'),
        ]:
            worst = max(interrupt(manager, client, loop) for _ in range(3))
            yield worst, f"Interrupting {name}, worst of 3"
    finally:
        client.stop_channels()
        manager.shutdown_kernel()


for wait in (0, READING_SECONDS):
    for seconds, work in measure(wait):
        print(seconds, work, sep="\t")
