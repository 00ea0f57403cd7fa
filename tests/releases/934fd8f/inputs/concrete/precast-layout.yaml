element: concrete/precast-layout
building: civil
span: 6,4 м
spans: 3
spacing: 6 м
bays: 7
