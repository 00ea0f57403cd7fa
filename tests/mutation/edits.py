"""Small edits of the clauses and elements, each of which makes a calculation wrong."""

import ast
import hashlib
import re
from collections import Counter
from typing import NamedTuple

RECORDING = {"step", "check", "require", "decide", "round"}
FORMULA_TYPES = ("Expr", "Comparison")
# Dropping anything with a dimension would be caught by the engine, not by a test.
FACTOR = re.compile(r"(?i)_?(gamma|beta|psi|phi|eta|zeta|alpha|mu|nu|k_(?!f|min|max))|.*factor")
SWAPPED_OPERATORS = {ast.Add: ast.Sub, ast.Sub: ast.Add}
SWAPPED_FUNCTIONS = {"minimum": "maximum", "maximum": "minimum", "sin": "cos", "cos": "sin"}


class Edit(NamedTuple):
    file: str
    function: str
    node: ast.expr
    old: str
    new: str
    repeat: int
    """Among equal edits of one function."""

    def __str__(self):
        return f"{self.file}:{self.node.lineno}: {self.old}  ->  {self.new}"

    def rank(self, seed):
        """It does not depend on line numbers, so the sample changes only where the code does."""
        return hashlib.sha256(repr((seed, self.file, self.function, self.old, self.new, self.repeat)).encode()).digest()

    def applied_to(self, source):
        lines, node = source.encode().splitlines(keepends=True), self.node
        before = b"".join(lines[: node.lineno - 1]) + lines[node.lineno - 1][: node.col_offset]
        after = lines[node.end_lineno - 1][node.end_col_offset :] + b"".join(lines[node.end_lineno :])
        return f"{before.decode()}({self.new}){after.decode()}"


def _formulas(function):
    """What the function records or returns as a formula, and the expressions behind the local names in those."""
    assigned = {}
    waiting = []
    returns_formula = function.returns is not None and ast.unparse(function.returns) in FORMULA_TYPES
    for node in ast.walk(function):
        if isinstance(node, ast.Assign | ast.AnnAssign) and node.value is not None:
            for target in getattr(node, "targets", None) or [node.target]:
                both_tuples = isinstance(target, ast.Tuple) and isinstance(node.value, ast.Tuple)
                pairs = zip(target.elts, node.value.elts, strict=False) if both_tuples else [(target, node.value)]
                for name, value in pairs:
                    assigned.setdefault(ast.unparse(name), []).append(value)
        elif isinstance(node, ast.Call) and getattr(node.func, "attr", "") in RECORDING and len(node.args) > 1:
            if ast.unparse(node.func.value).endswith("note"):
                waiting.append(node.args[0 if node.func.attr == "decide" else 1])
        elif isinstance(node, ast.Return) and returns_formula and node.value:
            waiting.append(node.value)
    seen = set()
    while waiting:
        if (node := waiting.pop()) in seen:
            continue
        seen.add(node)
        yield node
        waiting += assigned.get(node.id, ()) if isinstance(node, ast.Name) else _operands(node)


def _operands(node):
    match node:
        case ast.BinOp(left=left, op=ast.Pow()):
            return [left]
        case ast.BinOp() | ast.UnaryOp() | ast.Compare():
            return [child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]
        case ast.IfExp(body=body, orelse=other):
            return [body, other]
        case ast.Call(func=ast.Name(), args=arguments):
            return arguments
    return []


def _last_name(node):
    return getattr(node, "id", None) or getattr(node, "attr", "")


def _is_product(node):
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div)


def _replacements(node, is_whole_term):
    match node:
        case ast.Constant(value=int() | float() as number) if number and not isinstance(number, bool):
            yield f"{number * 1.25:.6g}"
        case ast.BinOp(left=left, op=ast.Mult() | ast.Div() as op, right=right):
            if FACTOR.match(_last_name(right)):
                yield ast.unparse(left)
            if FACTOR.match(_last_name(left)) and isinstance(op, ast.Mult):
                yield ast.unparse(right)
            if is_whole_term:
                yield f"1.25 * ({ast.unparse(node)})"
        case ast.BinOp(left=left, op=op, right=right) if type(op) in SWAPPED_OPERATORS:
            yield ast.unparse(ast.BinOp(left, SWAPPED_OPERATORS[type(op)](), right))
        case ast.Call(func=ast.Name(id=name), args=arguments) if name in SWAPPED_FUNCTIONS:
            yield ast.unparse(ast.Call(ast.Name(SWAPPED_FUNCTIONS[name]), arguments, []))
        case ast.Compare(left=left, ops=[ast.Lt() | ast.LtE() as op], comparators=[right]):
            yield ast.unparse(ast.Compare(left, [op], [ast.BinOp(ast.Constant(2), ast.Mult(), right)]))
        case ast.Compare(left=left, ops=[ast.Gt() | ast.GtE() as op], comparators=[right]):
            yield ast.unparse(ast.Compare(ast.BinOp(ast.Constant(2), ast.Mult(), left), [op], [right]))


def _outermost_functions(node):
    for child in node.body:
        if isinstance(child, ast.FunctionDef):
            yield child
        elif isinstance(child, ast.ClassDef):
            yield from _outermost_functions(child)


def edits_of(file, source):
    """A constant or a term a quarter greater, a factor dropped, a sign or min and max swapped, a limit doubled."""
    for function in _outermost_functions(ast.parse(source)):
        repeats = Counter()
        inner = {part for node in ast.walk(function) if _is_product(node) for part in (node.left, node.right)}
        for node in sorted(_formulas(function), key=lambda node: (node.lineno, node.col_offset, node.end_col_offset)):
            for new in _replacements(node, node not in inner):
                repeats[pair := (ast.unparse(node), new)] += 1
                yield Edit(file, function.name, node, *pair, repeats[pair])
