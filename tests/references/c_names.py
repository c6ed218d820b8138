"""Print the names that gcc, g++ and their headers refuse for a function or a parameter.

`python3 tests/references/c_names.py > crates/codegen/src/emit/c/reserved.txt`. Every word of the
headers and every built-in function is tried, so a name is listed only if it does break a build.
"""

import re
import subprocess
import textwrap
from pathlib import Path

HEADERS = "".join(
    f"#include <{name}.h>\n" for name in ("math", "stddef", "stdio", "stdlib", "string")
)
MODES = (["gcc", "-xc", "-std=gnu2x"], ["g++", "-xc++", "-std=gnu++20"])

# A declaration with one of these would derail the parser for the lines after it.
KEYWORDS = """_Alignas _Alignof _Atomic _BitInt _Bool _Complex _Decimal128 _Decimal32 _Decimal64
    _Float128 _Float16 _Float32 _Float32x _Float64 _Float64x _Generic _Imaginary _Noreturn _Pragma
    _Static_assert _Thread_local and_eq char16_t char32_t char8_t co_await co_return co_yield concept
    const_cast consteval constinit decltype dynamic_cast mutable noexcept not_eq or_eq
    reinterpret_cast requires static_assert static_cast thread_local typeof_unqual wchar_t
    xor_eq"""


def run(command: list[str], text: str = "") -> str:
    """Give all that a command prints."""
    done = subprocess.run(
        command, input=text, capture_output=True, text=True, check=False
    )
    return done.stdout + done.stderr


def refused(mode: list[str], names: list[str]) -> set[str]:
    """Give the names under which a function cannot be declared."""
    linkage = 'extern "C" ' if mode[0] == "g++" else ""
    lines = "".join(f"{linkage}double {name}(double, unsigned);\n" for name in names)
    flags = ["-fsyntax-only", "-Wall", "-ftrack-macro-expansion=0", "-"]
    printed = run([*mode, *flags], f"{HEADERS}#line 1\n{lines}")
    found = re.findall(r"^<stdin>:(\d+):\d+: (?:error|warning)", printed, re.MULTILINE)
    return {names[int(line) - 1] for line in found}


def main() -> None:
    """Print the names that nothing can have, an empty line, and those that no function can."""
    compiler = Path(run(["gcc", "-print-prog-name=cc1"]).strip()).read_bytes()
    built_in = {
        name.decode() for name in re.findall(rb"__builtin_([a-z_]\w+)\0", compiler)
    }
    everywhere, functions = set(KEYWORDS.split()), set()
    for mode in MODES:
        macros = re.findall(
            r"#define (\w+)(\(?)", run([*mode, "-E", "-dM", "-"], HEADERS)
        )
        everywhere |= {name for name, bracket in macros if not bracket}
        functions |= {name for name, bracket in macros if bracket}
        words = set(
            re.findall(r"\b[A-Za-z_]\w*", run([*mode, "-E", "-P", "-"], HEADERS))
        )
        names = (words | built_in) - everywhere - functions
        functions |= refused(
            mode, sorted(name for name in names if not name.startswith("__"))
        )
    for group in (everywhere, functions - everywhere):
        listed = sorted(
            name
            for name in group
            if not name.startswith("_") or name in KEYWORDS.split()
        )
        print(
            textwrap.fill(" ".join(listed), 120),
            end="\n\n" if group is everywhere else "\n",
        )


if __name__ == "__main__":
    main()
