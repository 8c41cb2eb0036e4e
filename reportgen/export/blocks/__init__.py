"""Reads a document's HTML as typed blocks, for the writers of formats that are not HTML."""

from reportgen.export.blocks.reader import read_blocks

__all__ = ["read_blocks"]
