element: concrete/monolithic-layout
length: 30 м
width: 19,2 м
live_load: 6 кН/м²
consequence_class: СС2
