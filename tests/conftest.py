import gc
import os

# Loaded editions stay in memory, so frequent collections would take much time and free little.
gc.set_threshold(200_000, 20, 50)
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
