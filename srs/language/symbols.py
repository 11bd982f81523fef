"""The glossary: each symbol's Python name, typeset form, unit and meaning, and the item that defines it.

``s.name`` is the sympy symbol. The program's functions use the same names for their parameters.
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


_TABLE = r"""
b | b | m | 0.5 3 | DD6 | width of a slice
h | h | m | 1 9 | DD6 | height of a slice at its middle
h_g | h_g | m | 1 4 | DD1 | height of the centre of weight above the base
base_length | \ell_b | m | 1 4 | DD6 | length of the base
top_length | \ell_t | m | 1 4 | DD6 | length of the top
side_left | \ell_{s,i-1} | m | 1 9 | DD6 | height of the left interface
side_right | \ell_{s,i} | m | 1 9 | DD6 | height of the right interface
x_left | x_{i-1} | m | 0 4 | | x of the left interface
x_right | x_i | m | 5 9 | | x of the right interface
y_left | y_{i-1} | m | 0 9 | | height of a line at the left interface
y_right | y_i | m | 0 9 | | height of a line at the right interface
x | x_b | m | -9 9 | | x of the middle of the base
y | y_b | m | -9 9 | | y of the middle of the base
y_slip_left | y_{slip,i-1} | m | 0 4 | | height of the slip surface at the left interface
y_slip_right | y_{slip,i} | m | 0 4 | | height of the slip surface at the right interface
y_ground_left | y_{us,i-1} | m | 5 8 | | height of the ground at the left interface
y_ground_right | y_{us,i} | m | 5 8 | | height of the ground at the right interface
angle | \vartheta | rad | -0.6 1 | DD5 | angle of a line, positive where it rises to the right
y_slip | y_{slip} | m | 0 4 | | height of the slip surface
y_ground | y_{us} | m | 5 8 | | height of the ground
y_water | y_{wt} | m | -2 12 | | height of the water table; minus infinity if there is none
y_top | y_{top} | m | 5 8 | | top of a layer within a slice
y_bottom | y_{bot} | m | 1 4 | | bottom of a layer within a slice
y_w | y_w | m | 1 8 | | the water table, held within a layer
wetted | h_w | m | 0 8 | | wetted height of an interface
pond | d_w | m | 0 4 | | depth of the pond above an interface
K_0 | K_0 | kPa/m | 1e6 1e7 | | normal stiffness of a closed joint
opening | A | m | 1e-7 1e-6 | | the opening that makes the two branches of K_n meet
alpha | \alpha | rad | -0.6 1 | DD5 | angle of the base, positive where it rises away from the toe
alpha_next | \alpha_{i+1} | rad | -0.6 1 | DD5 | angle of the next slice's base
beta | \beta | rad | -0.6 0.9 | DD5 | angle of the top
omega | \omega | rad | -0.9 0.9 | DD8 | angle of the surface load from the vertical
gamma | \gamma | kN/m^3 | 15 19 | | unit weight above the water table
gamma_sat | \gamma_{sat} | kN/m^3 | 19 23 | | unit weight below the water table
gamma_w | \gamma_w | kN/m^3 | 9 11 | | unit weight of water
c | c' | kPa | 1 40 | | effective cohesion
tan_phi | \tan\varphi' | 1 | 0.1 0.9 | | coefficient of friction
tan_phi_next | \tan\varphi'_{i+1} | 1 | 0.1 0.9 | | coefficient of friction of the next slice's base
tan_phi_b | \tan\varphi^b | 1 | 0.1 0.5 | | gain in strength with suction
youngs_modulus | E_Y | kPa | 5e3 5e4 | | Young's modulus (E in the SRS)
nu | \nu | 1 | 0.1 0.45 | | Poisson's ratio
kh | K_c | 1 | 0.05 0.3 | | horizontal seismic coefficient
kv | k_v | 1 | -0.3 0.3 | | vertical seismic coefficient, positive upward
ru | r_u | 1 | 0.1 0.6 | | pore pressure ratio
q_x | q_x | kPa | -30 30 | | rightward surface load for each unit of width
q_y | q_y | kPa | -10 60 | | downward surface load for each unit of width
sigma | \sigma | kPa | 50 200 | | total normal stress
sigma_eff | \sigma' | kPa | 10 150 | T4 | effective normal stress
u | u | kPa | 5 50 | | pore pressure (mu in the SRS)
u_base | u_b | kPa | 5 50 | DD2 | water pressure on the base
u_top | u_t | kPa | 5 50 | DD3 | water pressure on the ground
u_a | u_a | kPa | 1 9 | | pore air pressure
u_w | u_w | kPa | -60 -5 | | pore water pressure
suction | (u_a - u_w) | kPa | 5 80 | | matric suction
c_apparent | c_a | kPa | 1 40 | OU1 | cohesion with the strength that suction adds
tau_f | \tau_f | kPa | 10 90 | T3 | shear strength
tau | \tau | kPa | 10 90 | IM5 | shear stress, positive against sliding
actions | F_j | kN/m | -90 90 | | one force component on a body
net | F_{net} | kN/m | -9 9 | T2 | their sum | whole
W | W | kN/m | 50 400 | DD1 | weight of a slice
W_net | W_v | kN/m | 50 400 | AL3 | weight less the earthquake's lift; it takes the place of W
W_moment | W h_g | kN m/m | 50 400 | DD1 | moment of the weight about the level of the base
K_E | K_E | kN/m | 5 50 | DD7 | seismic force, Kc W
U_b | U_b | kN/m | 5 90 | DD2 | water force on the base
U_mod | U_b^* | kN/m | 5 90 | NA1 | water force in the modified ordinary method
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
N_free | N^* | kN/m | 50 400 | | effective normal force without interslice forces
N_eff | N' | kN/m | 50 400 | GD1 | effective normal force on the base
P | P | kN/m | 30 200 | GD3 | resistive shear
S | S | kN/m | 30 200 | GD4 | mobile shear
R | R | kN/m | 30 200 | DD10 | resistive shear without interslice forces
T | T | kN/m | 20 150 | DD11 | mobile shear without interslice forces
moment_loads | M_{loads} | kN m/m | -9 9 | | clockwise moment of the loads about the middle of the base
moment_left | M_{left} | kN m/m | -9 9 | | clockwise moment of the forces on the left interface
moment_right | M_{right} | kN m/m | -9 9 | | clockwise moment of the forces on the right interface
head_gradient | i_w | 1 | -1 1 | | rate at which the water's head changes along a line
sigma_side | \sigma_3 | kPa | 10 90 | | stress at right angles to the applied one
strain | \varepsilon | 1 | 0 0.01 | | strain
Phi_before | \Phi_{i-1} | 1 | -2 -0.8 | IM3 | Phi of the slice before
carry_before | \Pi_{i-1} | 1 | 0.5 1.5 | IM1 | the share that reaches the last slice from the slice before
dX_dx | \frac{dX}{dx} | kPa | -20 20 | | gradient of X
S_bar | \bar S | kPa | 20 200 | | mobilised shear for each unit of x
N_printed | \bar N_{printed} | kPa | 20 200 | | the normal force for each unit of x by the printed equation 19
moment | M_i | kN m/m | -9 9 | GD6 | net clockwise moment
F_x | F_x | kN/m | -90 90 | GD7 | net applied force to the right
F_y | F_y | kN/m | -400 -50 | GD7 | net applied force upward
fs | \mathrm{FS} | 1 | 0.8 2.5 | IM1 | factor of safety | whole
fs_local | \mathrm{FS}_{Loc} | 1 | 0.8 2.5 | IM5 | local factor of safety
fs_trial | \mathrm{FS}_j | 1 | 0.8 2.5 | IM1 | factor of one trial surface
fs_min | \mathrm{FS}_{min} | 1 | 0.8 2.5 | IM6 | least factor of safety | whole
lam | \lambda | 1 | 0.1 0.7 | IM2 | scale of the interslice shear | whole
f | f | 1 | 0.1 1 | | interslice function
f_left | f_{i-1} | 1 | 0.1 1 | | interslice function on the left
f_right | f_i | 1 | 0.1 1 | | interslice function on the right
Phi | \Phi | 1 | -2 -0.8 | IM3 | coefficient of E on the right in a slice's balance
Psi | \Psi | 1 | -2 -0.8 | IM3 | coefficient of the same E in the next slice's balance
Psi_before | \Psi_{i-1} | 1 | -2 -0.8 | IM3 | Psi at the slice's left interface
E_before | E_{i-1} | kN/m | 10 200 | IM3 | normal force on the slice's left interface
carry | \Pi | 1 | 0.5 1.5 | IM1 | share of a slice's unbalanced shear that reaches the last slice
C1 | C1 | kN m/m | 10 200 | IM2 | twice the moment that interslice shear must balance
C2 | C2 | kN m/m | 100 500 | IM2 | twice that shear's moment, over lambda
crack_moment | M_{crack} | kN m/m | 1 30 | DD4 | moment of the water in a crack about its foot | whole
K | K | kPa/m | 1e3 1e5 | DD14 | stiffness of a unit area
K_t | K_t | kPa/m | 1e3 1e4 | DD14 | shear stiffness of a joint
K_n | K_n | kPa/m | 2e4 1e5 | DD14 | normal stiffness of a joint
K_xx | K_{xx} | kPa/m | 1e3 1e5 | DD12 | entry of a stiffness matrix (K_bA on a base)
K_xy | K_{xy} | kPa/m | 1e3 1e5 | DD12 | entry of a stiffness matrix (K_bB on a base)
K_yx | K_{yx} | kPa/m | 1e3 1e5 | DD12 | entry of a stiffness matrix (K_bB on a base)
K_yy | K_{yy} | kPa/m | 1e3 1e5 | DD12 | entry of a stiffness matrix (K_bC on a base)
K_b | \bar K_b | kPa/m | 1e3 1e5 | DD12 | stiffness matrix of the base, entry by entry
K_s_left | \bar K_{s,i-1} | kPa/m | 1e3 1e5 | DD12 | stiffness matrix of the left interface
K_s_right | \bar K_{s,i} | kPa/m | 1e3 1e5 | DD12 | stiffness matrix of the right interface
before | \bar A_{i-1} | kPa | 1e3 1e5 | DD13 | matrix that multiplies the left neighbour's displacement
own | \bar A_i | kPa | 1e3 1e5 | DD13 | matrix that multiplies the slice's own displacement
after | \bar A_{i+1} | kPa | 1e3 1e5 | DD13 | matrix that multiplies the right neighbour's displacement
K_sn_left | K_{sn,i-1} | kPa/m | 1e3 1e5 | DD12 | normal stiffness of the left interface
K_sn_right | K_{sn,i} | kPa/m | 1e3 1e5 | DD12 | normal stiffness of the right interface
K_st_left | K_{st,i-1} | kPa/m | 1e3 1e5 | DD12 | shear stiffness of the left interface
K_st_right | K_{st,i} | kPa/m | 1e3 1e5 | DD12 | shear stiffness of the right interface
K_bA | K_{bA} | kPa/m | 1e3 1e5 | DD12 | xx entry of the base's stiffness
K_bB | K_{bB} | kPa/m | 1e3 1e5 | DD12 | xy entry of the base's stiffness
K_bC | K_{bC} | kPa/m | 1e3 1e5 | DD12 | yy entry of the base's stiffness
delta | \delta | m | -0.01 0.01 | | a displacement
delta_x | \delta x | m | -0.01 0.01 | IM4 | displacement to the right
delta_y | \delta y | m | -0.01 0.01 | IM4 | displacement upward
delta_x_left | \delta x_{i-1} | m | -0.01 0.01 | IM4 | rightward displacement of the left neighbour
delta_y_left | \delta y_{i-1} | m | -0.01 0.01 | IM4 | upward displacement of the left neighbour
delta_x_right | \delta x_{i+1} | m | -0.01 0.01 | IM4 | rightward displacement of the right neighbour
delta_y_right | \delta y_{i+1} | m | -0.01 0.01 | IM4 | upward displacement of the right neighbour
delta_u | \delta u | m | -2e-3 2e-3 | GD9 | slip along a joint
delta_v | \delta v | m | -2e-3 2e-3 | GD9 | opening of a joint
p | p | kPa | -90 90 | T5 | stress in a spring
p_t | p_t | kPa | -90 90 | GD8 | shear stress on a joint
p_n | p_n | kPa | -90 90 | GD8 | normal stress on a joint, positive in tension
share | s | 1 | 0.1 1 | | share of the elastic shear stiffness: 1 on a base, 0.1 on an interface
a | a | m | 1e-5 1e-3 | | slip that mobilises half of the strength
kappa | \kappa | kPa | 1 1e3 | | tension at which a joint opens
m | m_\alpha | 1 | 0.5 1.3 | OU7 | divisor of the normal force, cos(alpha) + sin(alpha) tan(phi) / FS
m_bar | \bar m | 1 | 0.5 1.3 | OU16 | divisor of the normal force with interslice shear
m_theta | m_\theta | 1 | 0.5 1.3 | NA7 | Spencer's divisor
V | V | kN/m | 50 400 | GD7 | downward load on a slice
G | G | kN/m | -40 10 | GD7 | rightward load on a slice
P_0 | P_0 | kN/m | -20 60 | GD3 | strength of a base at no total normal force
e_0 | e_0 | kN/m | -50 50 | AL11 | rise in E across a slice without interslice shear
e_1 | e_1 | 1 | -1 1 | AL11 | further rise for each unit rise in X
r | r | m | 20 30 | | arm of the base's shear about the pivot
offset | d | m | -2 2 | | arm of the base's normal force about the pivot
M | M | kN m/m | 2e3 5e3 | GD6 | clockwise moment of a slice's loads about the pivot
couple | M_b | kN m/m | -90 90 | GD6 | clockwise moment of a slice's loads about the middle of its base
rho | \rho | kPa | 20 200 | GD7 | downward load for each unit of x
g | g | kPa | -20 10 | GD7 | rightward load for each unit of x, less dH/dx
A | A | kPa | -20 40 | GD3 | strength at no total normal stress
N_bar | \bar N | kPa | 20 200 | OU19 | normal force for each unit of x
f_prime | f' | 1/m | -0.1 0.1 | | df/dx
dE_dx | \frac{dE}{dx} | kPa | -20 20 | OU13 | gradient of E
dH_dx | \frac{dH}{dx} | kPa | -20 20 | DD4X | gradient of H
table_gradient | y'_{wt} | 1 | -0.4 0.4 | | gradient of the water table
power | k | 1 | 0 9 | | degree of a polynomial
node | \xi | 1 | 0 1 | OU22 | place of a Gauss point in its interval, 0 to 1
integral | I | 1 | 0 1 | OU22 | integral of the k-th power of xi
theta | \theta | rad | 0 0.6 | | inclination of Spencer's interslice forces | whole
Q_s | Q_s | kN/m | -60 60 | NA7 | net interslice force on a slice
sag | D | m | 1 6 | | greatest distance of the surface below its chord
chord | L | m | 20 60 | | length of the chord
b_1 | b_1 | 1 | 0.31 0.69 | | Janbu's coefficient for the kind of soil
f_0 | f_0 | 1 | 1 1.1 | NA4 | Janbu's correction factor
gap | \Delta F | 1 | -0.3 0.3 | | F_m less F_f
slope | \Delta F' | 1 | -2 -0.3 | | derivative of that gap with respect to lambda
lam_next | \lambda_{next} | 1 | 0 1 | | the next trial lambda
lam_left | \lambda_L | 1 | 0 0.2 | | lower end of the range of lambda
lam_right | \lambda_R | 1 | 0.5 0.9 | | upper end of the range of lambda
gap_left | \Delta F_L | 1 | 0.05 0.3 | | the gap at the lower end
gap_right | \Delta F_R | 1 | -0.3 -0.05 | | the gap at the upper end
path | t | 1 | -1 2 | IM6X | gradient of the path on which a block moves, tan(alpha - phi_m)
speed | v | 1 | 0.5 1.5 | | a block's speed toward the toe, at the level of the surface's lowest point
spin | \Omega | 1/m | 0 0.1 | | clockwise rate at which the whole mass turns | whole
lift | w | 1 | -2 1 | IM6X | a block's upward speed, less the part that the turn gives it
lean | \psi | rad | -0.9 0.9 | | angle of a plane of internal shear from the vertical
plane_length | \ell_p | m | 1 12 | | length of that plane
N_plane | N_p | kN/m | -50 400 | IM6X | effective normal force on it
S_plane | S_p | kN/m | -50 100 | IM6X | shear on it
P_plane | P_p | kN/m | 100 200 | IM6X | shear that it can carry at the factor FS
rightward | j_x | 1 | -0.7 1 | IM6X | speed to the right of the soil beyond it, for a unit slip
downward | j_y | 1 | 0.4 1.2 | IM6X | and its speed downward
drop | k_p | 1 | 0.5 2 | IM6X | fall in lift that a unit slip makes up
slip | s_p | 1 | 0 1 | | speed of the slip on the plane
base_work | D_b | kN/m | 500 2000 | | sum over the bases of the shear times the speed of slip | whole
unused | d_u | 1 | 0 0.3 | IM6X | share of the strength that the solution leaves unused | whole
tau_base | \tau_b | kPa | 5 60 | T3 | strength of the base
tau_above | \tau_a | kPa | 20 60 | T3 | strength of the soil above it, under the same stress
weakness | e | 1 | 0 1 | IM6X | how much weaker the base is than that soil
mean_weakness | \bar e | 1 | 0 0.25 | IM6X | its mean along the surface | whole
allowed | d_{max} | 1 | 0.04 0.05 | IM6X | greatest unused share that a search admits | whole
water_depth | d_c | m | 0 4 | | depth of water that the user puts in a crack
y_pond | y_{pond} | m | -2 12 | | surface of a pond that covers an end of the mass; minus infinity if there is none
y_crack | y_c | m | 0 12 | DD4C | level of the water in a crack
sigma_x | \sigma_x | kPa | 20 200 | | total normal stress on a vertical plane, positive in compression
sigma_y | \sigma_y | kPa | 20 200 | | total normal stress on a level plane, positive in compression
sigma_eff_x | \sigma'_x | kPa | 10 150 | T4 | effective normal stress on a vertical plane
sigma_eff_y | \sigma'_y | kPa | 10 150 | T4 | effective normal stress on a level plane
tau_xy | \tau_{xy} | kPa | -50 50 | | shear stress on both planes, positive if it pushes the soil above to the right
facing | \theta_n | rad | -1.5 1.5 | | angle of a plane's normal from the x axis
p_eff | p' | kPa | 10 150 | LA1 | centre of Mohr's circle
q | q | kPa | 5 80 | LA1 | radius of Mohr's circle
q_f | q_f | kPa | 5 80 | LA1 | greatest radius that the soil can bear at the factor FS
around | \psi_c | rad | -3 3 | | angle of a point of Mohr's circle from its top
phi_m | \varphi_m | rad | 0 0.7 | | mobilised angle of friction, arctan(tan(phi) / FS)
spare | \tau_{spare} | kPa | 0 50 | | strength over FS that a plane does not use
side | \ell | m | 0.01 0.1 | | side of a small square, or length of a short piece of an edge
body_x | b_x | kN/m^3 | -6 0 | | rightward load on a unit volume
body_y | b_y | kN/m^3 | -23 -15 | | upward load on a unit volume; weight is negative
dsigma_x_dx | \frac{\partial\sigma_x}{\partial x} | kPa/m | -20 20 | | gradient along x of the horizontal stress
dsigma_y_dy | \frac{\partial\sigma_y}{\partial y} | kPa/m | -20 20 | | gradient along y of the vertical stress
dtau_dx | \frac{\partial\tau_{xy}}{\partial x} | kPa/m | -20 20 | | gradient along x of the shear stress
dtau_dy | \frac{\partial\tau_{xy}}{\partial y} | kPa/m | -20 20 | | gradient along y of the shear stress
unbalanced_x | r_x | kN/m^3 | -1 1 | LA2 | rightward force left over on a unit volume
unbalanced_y | r_y | kN/m^3 | -1 1 | LA2 | upward force left over on a unit volume
n_x | n_x | 1 | -1 1 | | rightward part of an edge's outward unit normal
n_y | n_y | 1 | -1 1 | | upward part of that normal
t_x | t_x | kPa | -90 90 | LA2 | rightward traction: the load that must act on a unit area of an edge
t_y | t_y | kPa | -90 90 | LA2 | upward traction
way | \zeta | 1 | 0 1 | | share of the way from a point 1 to a point 2
p_1 | p'_1 | kPa | 10 150 | LA1 | centre of Mohr's circle at point 1
p_2 | p'_2 | kPa | 10 150 | LA1 | centre of Mohr's circle at point 2
q_1 | q_1 | kPa | 5 80 | LA1 | radius of Mohr's circle at point 1
q_2 | q_2 | kPa | 5 80 | LA1 | radius of Mohr's circle at point 2
c_1 | c'_1 | kPa | 1 40 | | cohesion at point 1
c_2 | c'_2 | kPa | 1 40 | | cohesion at point 2
apart | \psi_a | rad | -3 3 | | angle between the radii of two Mohr's circles, taken to the same plane
v_x | v_x | 1 | -1 1 | | rightward velocity in a mechanism, which has no scale of time
v_y | v_y | 1 | -1 1 | | upward velocity
dvx_dx | \frac{\partial v_x}{\partial x} | 1/m | -1 1 | | gradient along x of the rightward velocity
dvx_dy | \frac{\partial v_x}{\partial y} | 1/m | -1 1 | | gradient along y of the rightward velocity
dvy_dx | \frac{\partial v_y}{\partial x} | 1/m | -1 1 | | gradient along x of the upward velocity
dvy_dy | \frac{\partial v_y}{\partial y} | 1/m | -1 1 | | gradient along y of the upward velocity
swelling | \dot\varepsilon_v | 1/m | 0 1 | LA3 | rate at which the soil gains volume
shearing | \dot\gamma | 1/m | 0 2 | LA3 | greatest rate of shear
flow | \dot\kappa | 1/m | 0 2 | | rate of plastic flow: that of shear, or more where soil pulls apart
dissipation | D | kN/m^3 | 0 50 | LA3 | most work that a unit volume can absorb
stress_work | w_\sigma | kN/m^3 | 0 50 | | work that the effective stresses absorb in a unit volume
side_work | w_s | kN/m^3 | -50 50 | | work done on a unit volume by the soil around it
load_work | w_b | kN/m^3 | -50 50 | LA3 | work done on a unit volume by its loads and its pore pressure
area | \Delta A | m^2 | 0.01 1 | | area of a small piece of the section
ground_work | W_g | kN/m | -90 90 | | work of the loads and the ponds on the ground | whole
all_work | W_{all} | kN/m | 50 500 | | work of all the loads in a mechanism | whole
capacity | T_{max} | kN | 50 200 | | most that one element carries before it breaks
head_capacity | T_{head} | kN | 0 100 | | most that an element's plate or connection holds
tip_hold | B_{tip} | kN | 10 250 | | an element's resistance to pull-out, from the slip surface to its tip
head_hold | B_{head} | kN | 10 150 | | an element's resistance to pull-out, from its head to the slip surface
pulling_out | T_{out} | kN | 10 250 | | tension at which an element pulls out of the ground beyond the surface
stripping | T_{off} | kN | 10 250 | | tension at which the mass slides off an element
spacing | s_r | m | 0.5 3 | | distance between elements, out of the plane
T_r | T_r | kN/m | 10 100 | RF1 | force that the reinforcement can give
tan_delta | \tan\delta | 1 | 0.2 0.8 | | coefficient of friction between a sheet and the soil
resistance | r_s | kPa | 10 100 | RF1 | resistance to pull-out of a unit area of a sheet
pull_x | T_x | kN/m | 10 90 | RF1 | part of the reinforcement's force that points away from the toe
pull_y | T_y | kN/m | -40 40 | RF1 | upward part of the reinforcement's force
pull_along | T_s | kN/m | 10 90 | RF2 | part of the reinforcement's force that points up the base
pull_across | T_n | kN/m | -20 60 | RF2 | part of the reinforcement's force that presses on the base
net_resistance | T_{net} | kN/m | -40 90 | RF1 | net effect of the reinforcement's force against the slide
counted | n_r | 1 | 0 1 | RF1 | 1 if the reinforcement's force counts, and 0 if the element is slack
N_bare | N_0 | kN/m | 50 400 | | normal force on the base, less what the reinforcement adds
P_r | P_r | kN/m | 10 90 | RF2 | added strength that stands in for passive reinforcement
y_head | y_h | m | -2 12 | | total head: the level to which water would rise in a standpipe
distance | s | m | 1 9 | | distance along a line
conductivity | k | m/s | 1e-7 1e-5 | | hydraulic conductivity of the saturated soil, along the flow
k_x | k_x | m/s | 1e-7 1e-5 | | horizontal conductivity
k_y | k_y | m/s | 1e-7 1e-5 | | vertical conductivity
k_r | k_r | 1 | 0.001 1 | SE2 | share of its conductivity that the soil keeps
flux | q_w | m/s | -1e-5 1e-5 | SE1 | flow of water through a unit area
dqx_dx | \frac{\partial q_{w,x}}{\partial x} | 1/s | -1e-5 1e-5 | | gradient along x of the rightward flow
dqy_dy | \frac{\partial q_{w,y}}{\partial y} | 1/s | -1e-5 1e-5 | | gradient along y of the upward flow
d2h_dx2 | \frac{\partial^2 y_h}{\partial x^2} | 1/m | -1 1 | | curvature of the head along x
d2h_dy2 | \frac{\partial^2 y_h}{\partial y^2} | 1/m | -1 1 | | curvature of the head along y
suction_head | \psi_w | m | -1 3 | | height of a point above its total head; negative below the water table
fringe | \psi_f | m | 0.5 2 | | suction head at the top of the capillary fringe
dry_share | k_d | 1 | 0.0001 0.001 | | share of its conductivity that the soil keeps above the fringe
least_conductivity | k_{\min} | m/s | 1e-9 1e-7 | | hydraulic conductivity of the tightest soil, when saturated
vg_alpha | \alpha_g | 1/m | 0.2 2 | | van Genuchten's alpha: about one over the suction head at which air enters
vg_n | n_g | 1 | 1.2 4 | | van Genuchten's n, which is large if the pores are of one size
vg_m | m_g | 1 | 0.2 0.8 | | van Genuchten's m
saturation | S_e | 1 | 0 1 | | share of the water that can drain which is still in the pores
filled | I_e | 1 | 0 1 | | sum of the radii of the pores that are full, as a share of that of all the pores
phi | \varphi' | rad | 0.3 0.7 | | effective angle of friction
tau_c | \tau_c | kPa | 2 12 | GD4 | shear stress on the base before a drawdown
sigma_1 | \sigma'_1 | kPa | 50 400 | | greatest principal effective stress
sigma_3 | \sigma'_3 | kPa | 10 150 | | least principal effective stress
K_1 | K_1 | 1 | 1 2.5 | RD1 | ratio of the principal stresses under which the soil has consolidated
K_f | K_f | 1 | 2.6 5 | RD1 | ratio of the principal stresses at the drained strength
tau_1 | \tau_1 | kPa | 10 90 | | undrained strength after equal consolidation all round
s_u | s_u | kPa | 10 90 | RD1 | undrained strength after a drawdown
c_R | c_R | kPa | 1 40 | | intercept of the R envelope
phi_R | \varphi_R | rad | 0.1 0.5 | | angle of the R envelope
undrained_intercept | d | kPa | 1 60 | RD2 | intercept of the undrained strength against the stress of consolidation
tan_psi | \tan\psi | 1 | 0.1 0.7 | RD2 | slope of the undrained strength against the stress of consolidation
power_coefficient | a_p | 1 | 0.5 4 | | coefficient of a power curve, for the problem's unit of stress
power_offset | d_p | kPa | 0 20 | | tension at which a power curve has no strength
power_exponent | b_p | 1 | 0.4 1 | | exponent of a power curve
unit_stress | \sigma_u | kPa | 1 1 | | one unit of stress: 1 kPa, or 1 psf
gsi | \mathrm{GSI} | 1 | 5 100 | | geological strength index, which is 100 for intact rock
m_i | m_i | 1 | 2 30 | | Hoek and Brown's constant of the intact rock
disturbance | D_r | 1 | 0 1 | | disturbance of the rock, from 0 to 1 after heavy blasting
sigma_ci | \sigma_{ci} | kPa | 5e3 1e5 | | unconfined strength of the intact rock
m_b | m_b | 1 | 0.05 10 | CE2 | Hoek and Brown's m for the rock mass
hb_s | s_b | 1 | 1e-5 1 | CE2 | Hoek and Brown's s, which is 1 for intact rock and near 0 for crushed rock
hb_a | a_b | 1 | 0.5 0.65 | CE2 | Hoek and Brown's exponent
confinement | z_b | 1 | 0 1 | | the term that Hoek and Brown's criterion raises to a power
deviator | \sigma_d | kPa | 50 900 | CE2 | greatest principal stress less the least, at failure
K_rate | K_r | 1 | 1.5 9 | CE2 | rate at which the greatest principal stress at failure grows with the least
tan_theta | \tan\theta | 1 | -0.5 1 | SF1 | gradient of the total force between two slices
k_ground | k_g | 1 | -0.5 0.5 | | acceleration of the ground into the slope, over that of gravity
k_yield | k_c | 1 | 0.05 0.3 | | yield coefficient: the seismic coefficient at which FS is 1
gravity | g_0 | m/s^2 | 9 11 | | acceleration of gravity
a_block | a_{block} | m/s^2 | 0 3 | | acceleration of a sliding block into the slope
acceleration | a_r | m/s^2 | -3 3 | NM1 | acceleration of the block out of the slope, relative to the ground
jerk | j | m/s^3 | -30 30 | | rate at which the block's relative acceleration changes
velocity | v_0 | m/s | 0 1 | | relative velocity of the block at the start of a step
final_velocity | v_1 | m/s | 0 1 | NM1 | relative velocity of the block at the end of a step
time | t | s | 0 0.5 | | time since the start of the step
duration | \Delta t | s | 0.01 0.5 | | length of a step of the record
stopping | t_s | s | 0 2 | | time that the block takes to stop on still ground
slid | \Delta u | m | 0 1 | NM1 | distance that the block slides in a step
displacement | u_N | m | 0 1 | | distance that the block slides in all
"""


def _entry(latex: str, unit: str, limits: str, source: str, meaning: str, whole: str = "") -> Entry:
    low, high = map(float, limits.split())
    return Entry(latex, unit, low, high, source, meaning, bool(whole))


GLOSSARY = {
    name: _entry(*rest)
    for name, *rest in ([cell.strip() for cell in row.split("|")] for row in _TABLE.strip().split("\n"))
}


class _Symbols:
    def __getattr__(self, name: str) -> Any:
        if name not in GLOSSARY:
            raise AttributeError(name)
        return sympy.Symbol(name, real=True)


s = _Symbols()
