"""Opens the tour in JupyterLab, in headless Chromium. JupyterLabIT runs it, with $JUPYTER_PATH set.

Each step waits for the page to show what it should, so a busy machine is only slower.
"""

import json
import os
import secrets
import shutil
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

PATIENCE = 180
TOUR = Path("notebooks/00-tour.ipynb")
RUN = 'simulate(d, "aabb")'
CHROMIUM_NAMES = ("chromium", "chromium-browser", "google-chrome")
CHROMIUM_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
SETTINGS = {
    # Every cell is on the page, and not only those in view.
    "@jupyterlab/notebook-extension:tracker": {"windowingMode": "none"},
    "@jupyterlab/apputils-extension:notification": {"fetchNews": "false", "checkForUpdates": False},
    "@jupyterlab/docmanager-extension:plugin": {"autosave": False},
}


class Server:
    """A JupyterLab on loopback that keeps all its files, and its list of trusted ones, in a folder."""

    def __init__(self, home):
        self.root = home / "root"
        self.root.mkdir()
        self.log = home / "log"
        self.runtime = home / "runtime"
        self.token = secrets.token_hex()
        for plugin, settings in SETTINGS.items():
            file = home / "config/lab/user-settings" / f"{plugin.replace(':', '/')}.jupyterlab-settings"
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(json.dumps(settings))
        options = [
            "--no-browser",
            "--allow-root",
            "--ip=127.0.0.1",
            "--port=0",
            "--expose-app-in-browser",
            "--LabApp.extension_manager=readonly",
            "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
            f"--MappingKernelManager.kernel_info_timeout={PATIENCE}",
        ]
        environment = {
            **os.environ,
            "JUPYTER_TOKEN": self.token,
            "JUPYTER_CONFIG_DIR": str(home / "config"),
            "JUPYTER_DATA_DIR": str(home / "data"),
            "JUPYTER_RUNTIME_DIR": str(self.runtime),
        }
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                [sys.executable, "-m", "jupyterlab", *options],
                cwd=self.root,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
            )

    def address(self):
        deadline = time.monotonic() + PATIENCE
        while "is running at" not in self.log.read_text():
            if self.process.poll() is not None or time.monotonic() > deadline:
                raise AssertionError("JupyterLab did not start:\n" + self.log.read_text())
            time.sleep(0.1)
        (info,) = self.runtime.glob("jpserver-*.json")
        return f"http://127.0.0.1:{json.loads(info.read_text())['port']}"

    def stop(self):
        self.process.terminate()
        self.process.wait(PATIENCE)


class Notebook:
    """A notebook that is open in a page."""

    def __init__(self, page):
        self.page = page
        page.wait_for_function(
            """() => {
              const kernel = window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel;
              return kernel?.connectionStatus == 'connected' && kernel.status == 'idle';
            }"""
        )

    def command(self, name, **arguments):
        """Does what a menu item does, and waits until that is done."""
        self.page.evaluate(
            "async ([name, args]) => { await jupyterapp.commands.execute(name, args); }",
            [name, arguments],
        )

    def cell(self, code):
        editor = self.page.locator(".cm-content", has_text=code)
        return self.page.locator(".jp-CodeCell").filter(has=editor)

    def output(self, code):
        return self.cell(code).locator(".jp-OutputArea")


class InChromium(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        chromium = next(filter(None, map(shutil.which, CHROMIUM_NAMES)), None)
        if chromium is None:
            raise AssertionError("Chromium is not on the PATH: apt install chromium")
        home = tempfile.TemporaryDirectory()
        cls.addClassCleanup(home.cleanup)
        cls.server = Server(Path(home.name))
        cls.addClassCleanup(cls.server.stop)
        playwright = sync_playwright().start()
        cls.addClassCleanup(playwright.stop)
        cls.browser = playwright.chromium.launch(
            executable_path=chromium, args=CHROMIUM_FLAGS, timeout=PATIENCE * 1000
        )
        cls.addClassCleanup(cls.browser.close)
        expect.set_options(timeout=PATIENCE * 1000)

    def open(self, name, content):
        (self.server.root / f"{name}.ipynb").write_text(json.dumps(content))
        page = self.browser.new_page(viewport={"width": 1280, "height": 1000})
        self.addCleanup(page.close)
        page.set_default_timeout(PATIENCE * 1000)
        path = f"/lab/workspaces/{name}/tree/{name}.ipynb?token={self.server.token}"
        page.goto(self.server.address() + path)
        return Notebook(page)

    def test_stored_steps_read_as_a_list_while_untrusted(self):
        run = self.open("stored", tour()).output(RUN)

        items = run.locator("ol > li")
        expect(items).to_contain_text(["A", "B", "B", "D", "E"])
        for item in items.all():
            expect(item).to_be_visible()
        expect(run.locator("script, style, button")).to_have_count(0)
        expect(run.locator("img")).to_have_js_property("complete", True)
        self.assertGreater(run.locator("img").evaluate("image => image.naturalWidth"), 100)

    def test_runs_the_tour_and_walks_through_a_run(self):
        content = tour()
        cells = [cell for cell in content["cells"] if cell["cell_type"] == "code"]
        for cell in cells:
            cell.update(outputs=[], execution_count=None)
        notebook = self.open("cleared", content)

        notebook.command("notebook:run-all-cells")

        expect(notebook.page.locator(".jp-CodeCell .jp-InputPrompt").last).to_have_text(
            f"[{len(cells)}]:"
        )
        expect(notebook.output("lx.tokenize").locator("table")).to_contain_text("iffy")
        expect(notebook.output('regex("(a|b*abb")')).to_contain_text("never closed")
        self.walk(notebook.output(RUN))
        self.change_theme(notebook, notebook.output(RUN).locator("svg text").first)

    def walk(self, run):
        lit = run.locator("svg g.lx-on:has(ellipse)")
        expect(run).to_contain_text("Accepted")
        expect(lit).to_have_text("A")
        for step, state in enumerate("BBDE", 1):
            run.get_by_role("button", name="Next").click()
            expect(run.locator("output")).to_have_text(f"step {step} of 4")
            expect(lit).to_have_text(state)
        run.get_by_role("button", name="Back").click()
        expect(lit).to_have_text("D")
        expect(run.locator("li.lx-on")).to_contain_text("D")
        unlit = run.locator("svg g:not(.lx-on) > ellipse").first
        self.assertNotEqual(style(unlit, "stroke"), style(lit.locator("ellipse"), "stroke"))

    def change_theme(self, notebook, label):
        self.assertLess(brightness(style(label, "fill")), 80)
        notebook.command("apputils:change-theme", theme="JupyterLab Dark")
        expect(notebook.page.locator("body")).to_have_attribute("data-jp-theme-light", "false")
        self.assertGreater(brightness(style(label, "fill")), 170)


def tour():
    return json.loads(TOUR.read_text(encoding="utf-8"))


def style(element, name):
    return element.evaluate("(element, name) => getComputedStyle(element)[name]", name)


def brightness(colour):
    red, green, blue = colour[colour.index("(") + 1 : -1].split(",")[:3]
    return (int(red) + int(green) + int(blue)) / 3


if __name__ == "__main__":
    unittest.main()
