"""TODO"""

from typing import Any

from ssa.data.dd2_base_water_force import base_water_force


def no_water(**arguments: Any) -> Any:
    return 0 * base_water_force(**arguments)
