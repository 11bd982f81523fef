"""The glossary: each symbol's Python name, typeset form, unit and meaning, and the item that defines it.

``s.name`` is the sympy symbol. The program's functions use the same names for their parameters. The symbols that
several items share are below. One that only one item uses is added by that item's file.
"""

from typing import Any, NamedTuple

import sympy


class Entry(NamedTuple):
    """A symbol. Random inputs lie between ``low`` and ``high``; one that is ``whole`` has no value by slice."""

    latex: str
    unit: str
    low: float
    high: float
    source: str
    meaning: str
    whole: bool
    in_terminal: str
    """How a terminal shows it, if that is not its Python name with Greek letters put in."""


GLOSSARY: dict[str, Entry] = {}


def add_symbols(table: str) -> None:
    """Add the rows of a table to the glossary.

    A row is ``name | LaTeX | unit | low high | id that defines it | meaning``. It ends in ``| whole`` if the symbol has
    one value for the whole mass, and it starts with ``name as FS`` if a terminal is to show the symbol as FS.
    """
    for row in table.strip().split("\n"):
        names, latex, unit, limits, source, meaning, *whole = (cell.strip() for cell in row.split("|"))
        name, _, in_terminal = names.partition(" as ")
        low, high = map(float, limits.split())
        entry = Entry(latex, unit, low, high, source, meaning, bool(whole), in_terminal)
        if GLOSSARY.setdefault(name, entry) != entry:
            raise ValueError(f"the glossary already has a symbol named {name}")


class _Symbols:
    def __getattr__(self, name: str) -> Any:
        if name not in GLOSSARY:
            raise AttributeError(name)
        return sympy.Symbol(name, real=True)


s = _Symbols()

add_symbols(r"""
b | b | m | 0.5 3 | DD6 | width of a slice
h | h | m | 1 9 | DD6 | height of a slice at its middle
h_g | h_g | m | 1 4 | DD1 | height of the centre of weight above the base
base_length | \ell_b | m | 1 4 | DD6 | length of the base
top_length | \ell_t | m | 1 4 | DD6 | length of the top
side_left | \ell_{s,i-1} | m | 1 9 | DD6 | height of the left interface
side_right | \ell_{s,i} | m | 1 9 | DD6 | height of the right interface
x | x_b | m | -9 9 | | x of the middle of the base
y | y_b | m | -9 9 | | y of the middle of the base
angle | \vartheta | rad | -0.6 1 | DD5 | angle of a line, positive where it rises to the right
y_slip | y_{slip} | m | 0 4 | | height of the slip surface
y_ground | y_{us} | m | 5 8 | | height of the ground
y_water | y_{wt} | m | -2 12 | | height of the water table; minus infinity if there is none
y_top | y_{top} | m | 5 8 | | top of a layer within a slice
y_bottom | y_{bot} | m | 1 4 | | bottom of a layer within a slice
y_w | y_w | m | 1 8 | | the water table, held within a layer
alpha | \alpha | rad | -0.6 1 | DD5 | angle of the base, positive where it rises away from the toe
beta | \beta | rad | -0.6 0.9 | DD5 | angle of the top
omega | \omega | rad | -0.9 0.9 | DD8 | angle of the surface load from the vertical
gamma_sat | \gamma_{sat} | kN/m^3 | 19 23 | | unit weight below the water table
gamma_w | \gamma_w | kN/m^3 | 9 11 | | unit weight of water
c as c' | c' | kPa | 1 40 | | effective cohesion
tan_phi as tanφ' | \tan\varphi' | 1 | 0.1 0.9 | | coefficient of friction
tan_phi_b as tanφ_b | \tan\varphi^b | 1 | 0.1 0.5 | | gain in strength with suction
nu | \nu | 1 | 0.1 0.45 | | Poisson's ratio
kh | K_c | 1 | 0.05 0.3 | | horizontal seismic coefficient
kv | k_v | 1 | -0.3 0.3 | | vertical seismic coefficient, positive upward
ru | r_u | 1 | 0.1 0.6 | | pore pressure ratio
q_y | q_y | kPa | -10 60 | | downward surface load for each unit of width
sigma | \sigma | kPa | 50 200 | | total normal stress
sigma_eff as σ' | \sigma' | kPa | 10 150 | T4 | effective normal stress
u | u | kPa | 5 50 | | pore pressure (mu in the SRS)
u_a | u_a | kPa | 1 9 | | pore air pressure
u_w | u_w | kPa | -60 -5 | | pore water pressure
tau_f | \tau_f | kPa | 10 90 | T3 | shear strength
tau | \tau | kPa | 10 90 | IM5 | shear stress, positive against sliding
W | W | kN/m | 50 400 | DD1 | weight of a slice
W_net as W_v | W_v | kN/m | 50 400 | AL3 | weight less the earthquake's lift; it takes the place of W
K_E | K_E | kN/m | 5 50 | DD7 | seismic force, Kc W
U_b | U_b | kN/m | 5 90 | DD2 | water force on the base
U_t | U_t | kN/m | 5 60 | DD3 | water force on the top
Q | Q | kN/m | 5 60 | DD8 | surface load
H | H | kN/m | 5 90 | DD4 | water force on an interface
H_left | H_{i-1} | kN/m | 5 90 | DD4 | water force on the left interface
H_right | H_i | kN/m | 5 90 | DD4 | water force on the right interface
delta_H | \Delta H | kN/m | -30 30 | DD4 | H on the right less H on the left
E | E | kN/m | 10 200 | IM3 | interslice normal force
E_left | E_{i-1} | kN/m | 10 200 | IM3 | normal force on the left interface
E_right | E_i | kN/m | 10 200 | IM3 | normal force on the right interface
delta_E | \Delta E | kN/m | -50 50 | DD9 | E on the right less E on the left
X | X | kN/m | 5 60 | GD5 | interslice shear force
X_left | X_{i-1} | kN/m | 5 60 | GD5 | shear on the left interface
X_right | X_i | kN/m | 5 60 | GD5 | shear on the right interface
delta_X | \Delta X | kN/m | -30 30 | DD9 | X on the right less X on the left
z_left | z_{i-1} | m | 0.5 3 | | height of E above the slip surface, on the left
z_right | z_i | m | 0.5 3 | | height of E above the slip surface, on the right
z_w_left | z_{w,i-1} | m | 0.5 3 | | height of H above the slip surface, on the left
z_w_right | z_{w,i} | m | 0.5 3 | | height of H above the slip surface, on the right
N | N | kN/m | 50 400 | GD1 | total normal force on the base
N_eff | N' | kN/m | 50 400 | GD1 | effective normal force on the base
P | P | kN/m | 30 200 | GD3 | resistive shear
S | S | kN/m | 30 200 | GD4 | mobile shear
R | R | kN/m | 30 200 | DD10 | resistive shear without interslice forces
T | T | kN/m | 20 150 | DD11 | mobile shear without interslice forces
head_gradient | i_w | 1 | -1 1 | | rate at which the water's head changes along a line
Phi_before | \Phi_{i-1} | 1 | -2 -0.8 | IM3 | Phi of the slice before
carry_before as Π_before | \Pi_{i-1} | 1 | 0.5 1.5 | IM1 | the multiplier of the slice before
dX_dx as dX/dx | \frac{dX}{dx} | kPa | -20 20 | | gradient of X
moment | M_i | kN m/m | -9 9 | GD6 | net clockwise moment
F_x | F_x | kN/m | -90 90 | GD7 | net applied force to the right
F_y | F_y | kN/m | -400 -50 | GD7 | net applied force upward
fs as FS | \mathrm{FS} | 1 | 0.8 2.5 | IM1 | factor of safety | whole
lam as λ | \lambda | 1 | 0.1 0.7 | IM2 | scale of the interslice shear | whole
f | f | 1 | 0.1 1 | | interslice function
f_left | f_{i-1} | 1 | 0.1 1 | | interslice function on the left
f_right | f_i | 1 | 0.1 1 | | interslice function on the right
Phi | \Phi | 1 | -2 -0.8 | IM3 | coefficient of E on the right in a slice's balance
Psi | \Psi | 1 | -2 -0.8 | IM3 | coefficient of the same E in the next slice's balance
Psi_before | \Psi_{i-1} | 1 | -2 -0.8 | IM3 | Psi at the slice's left interface
E_before | E_{i-1} | kN/m | 10 200 | IM3 | normal force on the slice's left interface
carry as Π | \Pi | 1 | 0.5 1.5 | IM1 | multiplier of a slice's equation, which makes E cancel when the slices are added
crack_moment | M_{crack} | kN m/m | 1 30 | DD4 | moment of the water in a crack about its foot | whole
K_t | K_t | kPa/m | 1e3 1e4 | DD14 | shear stiffness of a joint
K_n | K_n | kPa/m | 2e4 1e5 | DD14 | normal stiffness of a joint
K_bA | K_{bA} | kPa/m | 1e3 1e5 | DD12 | xx entry of the base's stiffness
K_bB | K_{bB} | kPa/m | 1e3 1e5 | DD12 | xy and yx entry of the base's stiffness
K_bC | K_{bC} | kPa/m | 1e3 1e5 | DD12 | yy entry of the base's stiffness
K_b | \bar K_b | kPa/m | 1e3 1e5 | DD12 | stiffness matrix of the base, entry by entry
K_s_left | \bar K_{s,i-1} | kPa/m | 1e3 1e5 | DD12 | stiffness matrix of the left interface
K_s_right | \bar K_{s,i} | kPa/m | 1e3 1e5 | DD12 | stiffness matrix of the right interface
before | \bar A_{i-1} | kPa | 1e3 1e5 | DD13 | matrix that multiplies the left neighbour's displacement
own | \bar A_i | kPa | 1e3 1e5 | DD13 | matrix that multiplies the slice's own displacement
after | \bar A_{i+1} | kPa | 1e3 1e5 | DD13 | matrix that multiplies the right neighbour's displacement
delta_x | \delta x | m | -0.01 0.01 | IM4 | displacement to the right
delta_y | \delta y | m | -0.01 0.01 | IM4 | displacement upward
delta_x_left | \delta x_{i-1} | m | -0.01 0.01 | IM4 | rightward displacement of the left neighbour
delta_x_right | \delta x_{i+1} | m | -0.01 0.01 | IM4 | rightward displacement of the right neighbour
delta_u | \delta u | m | -2e-3 2e-3 | GD9 | slip along a joint
delta_v | \delta v | m | -2e-3 2e-3 | GD9 | opening of a joint
p_t | p_t | kPa | -90 90 | GD8 | shear stress on a joint
p_n | p_n | kPa | -90 90 | GD8 | normal stress on a joint, positive in tension
m as m_α | m_\alpha | 1 | 0.5 1.3 | OU7 | divisor of the normal force, cos(alpha) + sin(alpha) tan(phi) / FS
m_bar | \bar m | 1 | 0.5 1.3 | OU16 | divisor of the normal force with interslice shear
V | V | kN/m | 50 400 | GD7 | downward load on a slice
G | G | kN/m | -40 10 | GD7 | rightward load on a slice
P_0 | P_0 | kN/m | -20 60 | GD3 | strength of a base at no total normal force
offset | d | m | -2 2 | | arm of the base's normal force about the pivot
rho | \rho | kPa | 20 200 | GD7 | downward load for each unit of x
g | g | kPa | -20 10 | GD7 | rightward load for each unit of x, less dH/dx
A | A | kPa | -20 40 | GD3 | strength at no total normal stress
N_bar | \bar N | kPa | 20 200 | OU19 | normal force for each unit of x
u_base | u_b | kPa | 5 50 | DD2 | water pressure on the base
u_top | u_t | kPa | 5 50 | DD3 | water pressure on the ground
dH_dx as dH/dx | \frac{dH}{dx} | kPa | -20 20 | DD4X | gradient of H
dE_dx as dE/dx | \frac{dE}{dx} | kPa | -20 20 | OU13 | gradient of E
table_gradient | y'_{wt} | 1 | -0.4 0.4 | | gradient of the water table
theta | \theta | rad | 0 0.6 | | inclination of Spencer's interslice forces | whole
Q_s | Q_s | kN/m | -60 60 | NA7 | net interslice force on a slice
slope | \Delta F' | 1 | -2 -0.3 | | derivative of that gap with respect to lambda
lam_next as λ_next | \lambda_{next} | 1 | 0 1 | | the next trial lambda
sigma_x | \sigma_x | kPa | 20 200 | | total normal stress on a vertical plane, positive in compression
sigma_y | \sigma_y | kPa | 20 200 | | total normal stress on a level plane, positive in compression
sigma_eff_x as σ'_x | \sigma'_x | kPa | 10 150 | T4 | effective normal stress on a vertical plane
sigma_eff_y as σ'_y | \sigma'_y | kPa | 10 150 | T4 | effective normal stress on a level plane
tau_xy | \tau_{xy} | kPa | -50 50 | | shear stress on both planes, positive if it pushes the soil above to the right
p_eff as p' | p' | kPa | 10 150 | LA1 | centre of Mohr's circle
q | q | kPa | 5 80 | LA1 | radius of Mohr's circle
q_f | q_f | kPa | 5 80 | LA1 | greatest radius that the soil can bear at the factor FS
side | \ell | m | 0.01 0.1 | | side of a small square, or length of a short piece of an edge
body_x | b_x | kN/m^3 | -6 0 | | rightward load on a unit volume
body_y | b_y | kN/m^3 | -23 -15 | | upward load on a unit volume; weight is negative
dsigma_x_dx as dσ_x/dx | \frac{\partial\sigma_x}{\partial x} | kPa/m | -20 20 | | gradient along x of sigma_x
dsigma_y_dy as dσ_y/dy | \frac{\partial\sigma_y}{\partial y} | kPa/m | -20 20 | | gradient along y of sigma_y
dtau_dx as dτ/dx | \frac{\partial\tau_{xy}}{\partial x} | kPa/m | -20 20 | | gradient along x of the shear stress
dtau_dy as dτ/dy | \frac{\partial\tau_{xy}}{\partial y} | kPa/m | -20 20 | | gradient along y of the shear stress
apart as ψ_a | \psi_a | rad | -3 3 | | angle between the radii of two Mohr's circles, taken to the same plane
dissipation | D | kN/m^3 | 0 50 | LA3 | most work that a unit volume can absorb
stress_work | w_\sigma | kN/m^3 | 0 50 | | work that the effective stresses absorb in a unit volume
area | \Delta A | m^2 | 0.01 1 | | area of a small piece of the section
all_work | W_{all} | kN/m | 50 500 | | work of all the loads in a mechanism | whole
pull_x | T_x | kN/m | 10 90 | RF1 | part of the reinforcement's force that points away from the toe
pull_y | T_y | kN/m | -40 40 | RF1 | upward part of the reinforcement's force
pull_along | T_s | kN/m | 10 90 | RF2 | part of the reinforcement's force that points up the base
pull_across | T_n | kN/m | -20 60 | RF2 | part of the reinforcement's force that presses on the base
N_bare | N_0 | kN/m | 50 400 | | normal force on the base, less what the reinforcement adds
y_head | y_h | m | -2 12 | | total head: the level to which water would rise in a standpipe
conductivity | k | m/s | 1e-7 1e-5 | | hydraulic conductivity of the saturated soil, along the flow
k_r | k_r | 1 | 0.001 1 | SE2 | share of its conductivity that the soil keeps
phi as φ' | \varphi' | rad | 0.3 0.7 | | effective angle of friction
tau_1 | \tau_1 | kPa | 10 90 | | undrained strength after equal consolidation all round
undrained_intercept | d | kPa | 1 60 | RD2 | intercept of the undrained strength against the stress of consolidation
tan_psi as tanψ | \tan\psi | 1 | 0.1 0.7 | RD2 | slope of the undrained strength against the stress of consolidation
power_coefficient | a_p | 1 | 0.5 4 | | coefficient of a power curve, for the problem's unit of stress
power_exponent | b_p | 1 | 0.4 1 | | exponent of a power curve
velocity | v_0 | m/s | 0 1 | | relative velocity of the block at the start of a step
slid | \Delta u | m | 0 1 | NM1 | distance that the block slides in a step
displacement | u_N | m | 0 1 | | distance that the block slides in all
""")
