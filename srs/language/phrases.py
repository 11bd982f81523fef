"""Sentences that several items use to lead from the printed equation to the code."""

SAME = "The code is the same equation."

BRACKETS = "The two brackets are named `downward` and `rightward`, and $K_c W_i$ is DD7's `K_E`."

DIFFERENCES = "$X_i - X_{i-1}$ is `delta_X`, and likewise for E and H."

CASES = "`np.where(condition, a, b)` takes `a` on the slices where the condition holds, and `b` on the others."

ALOK_SYMBOLS = "The paper's V is the interslice shear X, its β the base's length, and its μ the pore pressure."

LUMPED_LOADS = "The code lumps every downward load as `V`, and $(c' - u \\tan\\varphi') \\ell_b$ as `P_0`."
