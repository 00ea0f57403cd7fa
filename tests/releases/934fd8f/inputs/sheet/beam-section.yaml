element: sheet
title: Перевірка прямокутного перерізу
units: кН, см
steps:
  - heading: Перевірка міцності
  - text: Переріз прямокутний, висотою $h$.
  - b = 25 см
  - h = 600 мм
  - M = 189,9 кН·м
  - R = 14,5 МПа
  - formula: W = b*h^2/6 -> см³
    label: Момент опору перерізу
  - sigma = max(M/W; 0,1*R) -> МПа
  - check: sigma <= R
    label: Міцність перерізу
  - heading: Найменша висота
  - solve: M = R*b*h_min^2/6 -> мм
    label: Найменша висота перерізу
