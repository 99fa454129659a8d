# 屋内の送電装置から建物外への漏えい。建物と数値は仮定である。実際の値に置き換えること。座標の単位は m。
# What leaks out of a room. The building and the values are made up: put in your own. Coordinates are in metres.
format: 1
title: {ja: 建物外への漏えい, en: Leakage from a building}

analyses:
  room:
    kind: building
    title: {ja: 会議室, en: A meeting room}
    frequency: 5.75 GHz
    transmitter:
      position: [3, 2.5, 1.3]
      power: {value: 10 dBm, assumed: true}
      antenna: {model: array, rows: 4, columns: 4}
      azimuth: -90 deg              # +x から +y へ向かう角度 / from +x towards +y
    materials:                      # wptreport catalogue
      wall: {use: alc}
      slab: {use: concrete, thickness: {value: 200 mm, assumed: true}}
      glass: {use: low-e-glass}
      soil: {use: medium-dry-ground, thickness: {value: 2 m, assumed: true}}
    buildings:
      room:
        outline: [[0, 0], [8, 0], [8, 5], [0, 5]]
        height: 3 m
        walls: wall
        roof: slab
        floor: slab
        openings:
          window: {material: glass, ends: [[1, 0], [3, 0]], sill: 0.9 m, height: 1.5 m, count: 2, pitch: 4 m}
    ground: {material: soil}
    points: {street: [3, -6, 1.3]}
    map: {height: 1.3 m, rays: 200000}
    victim: {limit: {value: -60 dBm, assumed: true}}
