"""Prints NREL-PySAM's figures for the year in energy-core/tests/sam_battery.rs."""

import math

import PySAM
from PySAM import Battery, BatteryTools


def output_kw(hour: int) -> float:
    """5 kW of solar, with seasons and cloudy days."""
    day = hour // 24
    sun = max(0.0, math.sin(math.pi * (hour % 24 - 5.5) / 12))
    season = 1 - 0.35 * math.cos(2 * math.pi * day / 365)
    return 3.2 * sun * season * (0.25 + 0.75 * (day * 37 % 101) / 100)


def load_kw(hour: int) -> float:
    """A home with an evening peak."""
    return 1.6 if 17 <= hour % 24 < 22 else 0.7 if 6 <= hour % 24 < 17 else 0.35


model = Battery.default("CustomGenerationBatteryResidential")
BatteryTools.battery_model_sizing(model, 5, 10, 240)
for name, value in {
    "gen": [output_kw(hour) for hour in range(8760)],
    "load": [load_kw(hour) for hour in range(8760)],
    "crit_load": [0.0] * 8760,
    "system_use_lifetime_output": 0,
    "analysis_period": 1,
    "batt_replacement_option": 0,
    "batt_ac_or_dc": 1,
    "batt_dispatch_choice": 5,
    "batt_dispatch_auto_can_gridcharge": 0,
    "batt_dispatch_charge_only_system_exceeds_load": 1,
    "batt_dispatch_discharge_only_load_exceeds_system": 1,
    "batt_minimum_SOC": 15,
    "batt_maximum_SOC": 95,
    "batt_initial_SOC": 15,
}.items():
    model.value(name, value)
model.execute()

flows = model.Outputs.batt_power
print("PySAM", PySAM.__version__)
print("capacity kWh", model.value("batt_computed_bank_capacity"))
print("power kW", model.value("batt_power_discharge_max_kwac"))
print("given kWh", sum(flow for flow in flows if flow > 0))
print("taken kWh", -sum(flow for flow in flows if flow < 0))
print("bought kWh", sum(model.Outputs.grid_to_load))
print("capacity at its temperature %", model.Outputs.batt_capacity_thermal_percent[-1])
print("capacity left %", model.Outputs.batt_capacity_percent[-1])
