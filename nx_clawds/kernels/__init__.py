"""The hot loops, compiled into the module ``native``. Its interface is ``native.pyi``."""

from pkgutil import extend_path

__path__ = extend_path(__path__, __name__)
