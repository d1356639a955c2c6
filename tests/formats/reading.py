"""Short ways to read a file that is given as its content."""

import io
import tarfile
import zipfile

import networkx as nx
import pytest

from nx_clawds import read_graphs


def read(content, *args, name=None, **options):
    stream = io.BytesIO(content.encode() if isinstance(content, str) else content)
    stream.name = name
    return list(read_graphs(stream, *args, **options))


def zipped(members):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as file:
        for name, content in members.items():
            file.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return archive.getvalue()


def workbook(**sheets):
    book, file = pytest.importorskip("openpyxl").Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def tarred(members):
    archive = io.BytesIO()
    with tarfile.open(fileobj=archive, mode="w") as file:
        for name, content in members.items():
            data = content.encode() if isinstance(content, str) else content
            member = tarfile.TarInfo(name)
            member.size = len(data)
            file.addfile(member, io.BytesIO(data))
    return archive.getvalue()


def shape(content, *args, **options):
    """The nodes in order, and the edges."""
    (G,) = read(content, *args, **options)
    return list(G), pairs(G.edges())


def pairs(edges):
    return {frozenset(edge) for edge in edges}


def edges(content, *args, **options):
    (G,) = read(content, *args, **options)
    return pairs(G.edges())


def fault(content, *args, **options):
    """The error that reading raises."""
    with pytest.raises(ValueError) as caught:
        read(content, *args, **options)
    assert isinstance(caught.value, nx.NetworkXError)
    return caught.value
