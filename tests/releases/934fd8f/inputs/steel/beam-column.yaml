element: steel/beam-column
length: 2,8 м
length_factor: 2
out_of_plane: false
compression: 120 кН
moment: 11,4 кН·м
section: {name: Гн 140×60×6, A: "22,8 см²", W_x: "65,6 см³", i_x: "4,68 см"}
steel: {name: С235, R_y: 230 МПа}
curve: a
