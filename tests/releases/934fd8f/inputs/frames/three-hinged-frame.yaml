element: frames/three-hinged-frame
span: 18 м
height: 3,6 м
rise: 2,25 м
permanent_load: 14 кН/м
snow_load: 8,4 кН/м
windward_load: 1,7 кН/м
leeward_load: 1,3 кН/м
