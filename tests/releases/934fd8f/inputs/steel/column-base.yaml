element: steel/column-base
compression: 1500 кН
section: 30К1
steel: С255
concrete: C12/15
