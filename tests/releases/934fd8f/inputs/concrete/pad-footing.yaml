element: concrete/pad-footing
compression: 1820 кН
column_width: 350 мм
soil_resistance: 280 кПа
depth: 1,5 м
concrete: C16/20
rebar: А400С
