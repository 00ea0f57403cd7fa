element: steel/lap-weld
width: 120 мм
thickness: 16 мм
sheet_thickness: 10 мм
steel: {name: С245, R_y: 240 МПа}
welding: {process: manual, electrode: Э42А}
