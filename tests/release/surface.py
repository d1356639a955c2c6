"""The installed version's signatures, flags and output, as plain data that JSON can hold."""

import inspect
import json
from contextlib import chdir
from importlib.metadata import entry_points
from pathlib import Path
from tempfile import TemporaryDirectory

import click
from click.testing import CliRunner


def entry_point(group):
    return entry_points(group=group)["clawds"].load()


def parameters(function):
    """The parameters by name. Only those that can be passed by position have one."""
    found = {}
    for position, parameter in enumerate(inspect.signature(function).parameters.values()):
        facts = found[parameter.name] = {"kind": parameter.kind.name.lower()}
        if parameter.kind <= parameter.POSITIONAL_OR_KEYWORD:
            facts["position"] = position
        if parameter.default is not parameter.empty:
            facts["default"] = repr(parameter.default)
    return found


def flags(command):
    """The options of a command, under each of their spellings."""
    found = {}
    for option in command.params:
        if isinstance(option, click.Option):
            for flag in *option.opts, *option.secondary_opts:
                found[flag] = {"required": option.required, "takes_value": not option.is_flag}
                if option.secondary_opts or not option.is_flag:
                    found[flag]["default"] = option.to_info_dict()["default"]
                if isinstance(option.type, click.Choice):
                    found[flag]["choices"] = list(option.type.choices)
    return found


def run(main, line, text, files):
    """The exit status and the lines of output of a command that runs among these files."""
    with TemporaryDirectory() as folder, chdir(folder):
        for name, content in files.items():
            Path(name).write_text(content, encoding="utf-8")
        result = CliRunner().invoke(main, line, input=text)
    read = json.loads if "--json" in line else lambda printed: {"text": printed}
    return result.exit_code, list(map(read, result.stdout.splitlines()))
