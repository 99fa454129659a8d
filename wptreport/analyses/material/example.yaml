# 壁の透過と反射。層の構成は仮定値である。実際の値に置き換えること。
# What a wall lets through. The layers are made up: put in your own.
format: 1
title: {ja: 外壁の透過損失, en: The loss of an outer wall}

analyses:
  wall:
    kind: material
    title: {ja: コンクリートと石こうボード, en: Concrete and plasterboard}
    frequency: 5.75 GHz
    angle: 0 deg                    # 法線からの角度 / from the wall's normal
    layers:                         # 電波が入射する側から順に / from the side that the wave comes from
      - {use: concrete, thickness: {value: 150 mm, assumed: true}}     # wptreport catalogue
      - {title: {ja: 空気層, en: Air}, permittivity: 1, thickness: {value: 50 mm, assumed: true}}
      - {use: plasterboard, thickness: {value: 12.5 mm, assumed: true}}
    required_loss: {use: wall-loss-5.7ghz}
