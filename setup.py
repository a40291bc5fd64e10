"""The one step of the build that pyproject.toml cannot say: compiling the knowledge base."""

import subprocess
import sys

from setuptools import setup
from setuptools.command.build_py import build_py


class BuildWithKnowledge(build_py):
    def run(self) -> None:
        super().run()
        if not self.editable_mode:
            # Should it fail, the first run compiles the knowledge, and says what is wrong.
            prepare = "from hoistwise.kb.store import prepare; prepare()"
            subprocess.run([sys.executable, "-B", "-c", prepare], cwd=self.build_lib, check=False)


setup(cmdclass={"build_py": BuildWithKnowledge})
