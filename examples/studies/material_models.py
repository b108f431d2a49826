"""Strength gain, creep, shrinkage and confinement by KDS 14 20, through `rcrules eval`."""

import subprocess
import sys

CONCRETE = "fck=27 concrete=normal cement=type_1 curing=moist RH=60 h_notional=200"
QUESTIONS = {
    "fcm_at_age": f"{CONCRETE} age=7",
    "creep_coefficient": f"{CONCRETE} age_loaded=28 age=10000",
    "shrinkage_strain": f"{CONCRETE} age_drying=7 age=10000",
    "confined_strength": "fck=27 fyt=400 core_diameter=420 A_leg=71.33 s=50",
}

if __name__ == "__main__":
    for name, given in QUESTIONS.items():
        subprocess.run([sys.executable, "-m", "rcrules", "eval", "kds-2022", name, *given.split()], check=True)
