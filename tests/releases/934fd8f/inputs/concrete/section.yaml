element: concrete/section
moment: 310 кН·м
width: 250 мм
height: 500 мм
concrete: C20/25
rebar: А400С
