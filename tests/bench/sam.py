"""Times NREL-PySAM on the work given as JSON on standard input. Prints milliseconds and a result for each."""

import json
import statistics
import sys
import time
from collections.abc import Callable
from datetime import datetime, timedelta
from typing import Any

from PySAM import Levpartflip, Pvwattsv8, Windpower

Inputs = dict[str, Any]
HOURS = 8760
PASCALS_PER_ATMOSPHERE = 101_325


def timed(model: Any, inputs: Inputs, output: str) -> dict[str, float]:
    """Only the run itself is timed, with its inputs already in memory."""
    for name, value in inputs.items():
        model.value(name, value)
    times = []
    for _ in range(12):
        start = time.perf_counter()
        model.execute()
        times.append(1000 * (time.perf_counter() - start))
    return {"ms": statistics.median(times[3:]), "figure": model.Outputs.export()[output]}


def flip(case: Inputs) -> dict[str, float]:
    shares, debt, credit = case["investor_shares"], case["debt"], case["ptc"]
    solve_year = case.get("solve_price_for_year")
    fractions = {
        "inflation_rate": case["inflation_rate"],
        "real_discount_rate": case["real_discount_rate"],
        "depr_alloc_macrs_5_percent": case["depreciation_shares"]["macrs_5"],
        "ptc_fed_escal": credit["escalation_rate"],
        "flip_target_percent": case["target_irr"],
        "ppa_escalation": case["ppa_escalation_rate"],
        "term_int_rate": debt["interest_rate"],
        "tax_investor_equity_percent": shares["equity"],
        "tax_investor_preflip_cash_percent": shares["cash_before_flip"],
        "tax_investor_postflip_cash_percent": shares["cash_after_flip"],
        "tax_investor_preflip_tax_percent": shares["tax_before_flip"],
        "tax_investor_postflip_tax_percent": shares["tax_after_flip"],
    }
    unused = (
        "depr_alloc_sl_20_percent cost_debt_fee dscr_reserve_months months_working_reserve insurance_rate "
        "construction_financing_cost cost_dev_fee_percent cost_equity_closing reserves_interest"
    )
    inputs: Inputs = {
        **{name: 100 * fraction for name, fraction in fractions.items()},
        **dict.fromkeys(unused.split(), 0),
        "analysis_period": case["analysis_years"],
        "gen": [case["first_year_energy_kwh"] / HOURS] * HOURS,
        "system_use_lifetime_output": 0,
        "degradation": [100 * case["degradation_rate"]],
        "total_installed_cost": case["installed_cost_usd"],
        "om_capacity": [case["om_usd_per_kw_year"]],
        "federal_tax_rate": [100 * case["federal_tax_rate"]],
        "state_tax_rate": [100 * case["state_tax_rate"]],
        "ptc_fed_amount": [credit["usd_per_kwh"]],
        "ptc_fed_term": credit["years"],
        "ppa_soln_mode": 0 if solve_year else 1,
        "ppa_price_input": [case.get("ppa_price_usd_per_kwh", 0)],
        "flip_target_year": solve_year or 20,
        "debt_option": 1,
        # SAM asks how power is bought whenever the price is unknown, though none is.
        "en_electricity_rates": 1 if solve_year else 0,
        "dscr": debt["dscr"],
        "term_tenor": debt["term_years"],
    }
    model = Levpartflip.default("CustomGenerationProfileLeveragedPartnershipFlip")
    model.SystemOutput.system_capacity = model.FinancialParameters.system_capacity = case["capacity_kw"]
    return timed(model, inputs, "ppa_price" if solve_year else "size_of_debt")


def flip_with_price(case: Inputs) -> dict[str, float]:
    found = flip(case)
    return {**found, "figure": found["figure"] / 100}


def solar(plant: Inputs) -> dict[str, float]:
    weather, array = plant["weather"], plant["arrays"][0]
    stamps = [datetime(2021, 1, 1, minute=30) + timedelta(hours=hour) for hour in range(HOURS)]
    resource = {
        **plant["hourly"],
        **{part: [getattr(stamp, part) for stamp in stamps] for part in ("year", "month", "day", "hour", "minute")},
        "lat": weather["latitude_deg"],
        "lon": weather["longitude_deg"],
        "tz": weather["utc_offset_h"],
        "elev": weather["elevation_m"],
    }
    inputs = {
        "solar_resource_data": resource,
        "system_capacity": array["capacity_kw"],
        "array_type": 0,
        "gcr": array["mount"]["rack"]["ground_coverage"],
        "tilt": array["tilt_deg"],
        "azimuth": array["azimuth_deg"],
        "dc_ac_ratio": plant["dc_ac_ratio"],
        "inv_eff": 100 * plant["inverter_efficiency"],
        "losses": 100 * plant["system_losses"],
        "use_wf_albedo": 0,
        "albedo": [plant["albedo"]] * 12,
    }
    return timed(Pvwattsv8.default("PVWattsNone"), inputs, "ac_annual")


def wind(plant: Inputs) -> dict[str, float]:
    speeds, powers = zip(*plant["turbine"]["curve"], strict=True)
    columns = (plant["hourly"][key] for key in ("temperature_c", "pressure_pa", "speed_m_s", "direction_deg"))
    rows = [[air, pascals / PASCALS_PER_ATMOSPHERE, *rest] for air, pascals, *rest in zip(*columns, strict=True)]
    model = Windpower.default("WindPowerNone")
    inputs: Inputs = {
        **{name: 0 for name in model.Losses.export() if name.endswith("_loss")},
        "wind_resource_model_choice": 0,
        "wind_resource_data": {"heights": [plant["hub_height_m"]] * 4, "fields": [1, 2, 3, 4], "data": rows},
        "wind_turbine_powercurve_windspeeds": speeds,
        "wind_turbine_powercurve_powerout": powers,
        "wind_turbine_hub_ht": plant["hub_height_m"],
        "wind_turbine_rotor_diameter": plant["rotor_diameter_m"],
        "system_capacity": plant["rated_kw"],
        "wind_farm_xCoordinates": [0],
        "wind_farm_yCoordinates": [0],
    }
    return timed(model, inputs, "annual_energy")


MODELS: dict[str, Callable[[Inputs], dict[str, float]]] = {
    "flip_ms": flip,
    "flip_solve_ms": flip_with_price,
    "pv_year_ms": solar,
    "wind_year_ms": wind,
}
json.dump({key: MODELS[key](work) for key, work in json.load(sys.stdin).items()}, sys.stdout)
