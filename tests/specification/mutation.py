"""Change one sign or operator at a time in the SRS's and the additions' equations, and see whether ``verify`` notices.

``python -m tests.specification.mutation`` does that, then swaps arguments in the solvers' calls of the equations. It
prints the count for each id and each module, and every survivor.
"""

import ast
import copy
import inspect

from srs.catalogue import FILES, ITEMS, SRS_ITEMS
from srs.checking.verify import attempt, program
from tests.specification import mutation_of_calls

NOT_MUTATED = ("DD4C", "DD4X", "IM6X", "LA1", "LA2", "LA3")
ADDED_ITEMS = [ITEMS[id] for id in ITEMS if ".extensions." in FILES[id].__name__ and id not in NOT_MUTATED]

OPERATORS = {
    ast.Add: [ast.Sub, ast.Mult],
    ast.Sub: [ast.Add, ast.Mult],
    ast.Mult: [ast.Div, ast.Add],
    ast.Div: [ast.Mult, ast.Sub],
    ast.Pow: [ast.Mult],
    ast.MatMult: [ast.Mult],
    ast.USub: [ast.UAdd],
}
NAMES = {
    "sin": "cos",
    "cos": "sin",
    "tan": "sin",
    "maximum": "minimum",
    "minimum": "maximum",
    "min": "max",
    "abs": "positive",
    "cumsum": "cumprod",
    "cumprod": "cumsum",
    "add": "multiply",
    "sqrt": "square",
}


def mutants(function):
    """Yield a description and the code of each mutant of a function."""
    tree = ast.parse(inspect.getsource(function))
    body = {id(node) for statement in tree.body[0].body for node in ast.walk(statement)}
    for index, node in enumerate(ast.walk(tree)):
        changes = [("op", other()) for other in OPERATORS.get(type(getattr(node, "op", None)), [])]
        changes += [(field, NAMES[name]) for field in ("attr", "id") if (name := getattr(node, field, None)) in NAMES]
        if isinstance(node, ast.Call) and inspect.isfunction(function.__globals__.get(getattr(node.func, "id", ""))):
            changes += [
                ("args", [*node.args[:k], ast.UnaryOp(ast.USub(), argument), *node.args[k + 1 :]])
                for k, argument in enumerate(node.args)
                if ast.unparse(argument) != "ZERO"  # which has no sign
            ]
        for field, value in changes * (id(node) in body):
            mutant = copy.deepcopy(tree)
            setattr(changed := list(ast.walk(mutant))[index], field, value)
            namespace = dict(function.__globals__)
            exec(compile(ast.fix_missing_locations(mutant), "mutant", "exec"), namespace)
            yield (
                f"{function.__name__}: {ast.unparse(node)} -> {ast.unparse(changed)}",
                inspect.unwrap(namespace[function.__name__]).__code__,
            )


def run(item):
    """Return the number of an item's mutants, and those that pass its check."""
    count, survivors = 0, []
    for equation in item.equations:
        function = inspect.unwrap(equation.function)
        for description, code in mutants(function):
            count, original = count + 1, function.__code__
            function.__code__ = code
            try:
                survivors += [description] * attempt(program, item).passed
            finally:
                function.__code__ = original
    return count, survivors


def summary(results):
    for name, (count, survivors) in results.items():
        if count:
            print(f"{name:32}{count:4} mutants", *survivors, sep="\n       survived: ")
    print(sum(count for count, _ in results.values()), "mutants,", sum(len(s) for _, s in results.values()), "survived")


if __name__ == "__main__":
    summary({item.id: run(item) for item in SRS_ITEMS})
    summary({item.id: run(item) for item in ADDED_ITEMS})
    summary({name: mutation_of_calls.run(name) for name in mutation_of_calls.CALLERS})
