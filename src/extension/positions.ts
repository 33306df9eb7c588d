// The engine counts lines and columns from 1, and VS Code from 0.

import * as vscode from 'vscode';
import type { Position } from '../core';
import type { Range } from '../protocol/results';

export function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line - 1, start.column - 1, end.line - 1, end.column - 1);
}

export function toLocation(uri: vscode.Uri, position: Position = { line: 1, column: 1 }): vscode.Location {
  return new vscode.Location(uri, toRange({ start: position, end: position }));
}

export function fromPosition({ line, character }: vscode.Position): Position {
  return { line: line + 1, column: character + 1 };
}

export function describePosition(name: string, position: Position | undefined): string {
  return position ? `${name}, line ${position.line}, column ${position.column}` : name;
}
