"""The web page, driven through Flask's test client as its script drives it."""

import html
import io
import json
import re
import zipfile
from pathlib import Path

from jinja2 import MemcachedBytecodeCache
from typer.testing import CliRunner

from rcrules.cli import app
from rcrules.web.app import create_app

PORT = 8420
BUILDING = Path(__file__).parents[1] / "examples" / "building"


class _Compiled(dict):
    """Each test has its own application, and they share their compiled templates."""

    set = dict.__setitem__


COMPILED = MemcachedBytecodeCache(_Compiled())


class Page:
    def __init__(self, setup=None, lang="en"):
        self.app = create_app(PORT, setup, lang)
        self.app.config["SERVER_NAME"] = f"127.0.0.1:{PORT}"
        self.app.jinja_env.bytecode_cache = COMPILED
        self.client = self.app.test_client()
        self.headers = {"X-Rcrules-Token": self.app.jinja_env.globals["token"]}

    def get(self, address, space="project", **query):
        return self.client.get(f"/{space}/{address}", query_string=query, follow_redirects=True)

    def post(self, address, space="project", **body):
        return self.client.post(f"/{space}/{address}", json=body, headers=self.headers)

    def drop(self, name, content):
        data = json.dumps(content) if isinstance(content, dict) else content
        return self.client.post("/project/upload", query_string={"name": name}, data=data, headers=self.headers)

    def choose(self, value, *path):
        assert self.post("choose", path=path, value=value).status_code == 204

    def edit(self, member, space="project", **keys):
        return self.post("edit", space, id=member, edits=[[key.split("__"), value] for key, value in keys.items()])

    def verdicts(self):
        rows = re.findall(r'<tr data-member="([^"]*)" data-verdict="(\w+)"', self.get("results").text)
        return {html.unescape(name): verdict for name, verdict in rows}

    def result(self, space="project"):
        return self.app.extensions["rcrules"].spaces[space].draft.result()

    def save_project(self, folder, space="project"):
        answer = self.get("download/project", space)
        name = re.search(r"filename=\"?([^\";]+)", answer.headers["Content-Disposition"])[1]
        if not name.endswith(".zip"):
            (folder / name).write_bytes(answer.data)
            return folder / name
        archive = zipfile.ZipFile(io.BytesIO(answer.data))
        archive.extractall(folder)
        return folder / archive.namelist()[0]


def part(answer, name):
    """The text of an element that holds no other of its kind."""
    found = re.search(rf'<(\w+) id="{name}"[^>]*>(.*?)</\1>', answer.text, re.DOTALL)
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", found[2])).split()) if found else ""


def on_the_command_line(project):
    return json.loads(CliRunner().invoke(app, ["check", str(project), "--format", "json"]).stdout)
