# The building is a reconstruction from the source's description. Its drawings are not published.
format: 1
title:
  ja: 空間伝送型 WPT の建物外への漏えいのレイトレース解析
  en: What leaks from a building with beam WPT, by ray tracing
document:
  number: {ja: 計算例 15, en: Example 15}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21

analyses:
  office:
    kind: building
    title: {ja: 5.7 GHz 帯, en: The 5.7 GHz band}
    frequency: {value: 5.75 GHz, cite: yamaguchi}
    transmitter: &transmitter
      position: [{value: 4.5, assumed: true}, {value: 3.5, assumed: true}, {value: 1.3, cite: yamaguchi}]
      power: {value: 10 dBm, cite: yamaguchi}
      antenna: {model: array, rows: &four {value: 4, assumed: true}, columns: *four}
      polarization: {value: vertical, assumed: true}
      azimuth: {value: -90 deg, cite: yamaguchi, note: {ja: 南西側の外壁の向き, en: Towards the south-west façade}}
    receiver: &receiver {antenna: {value: dipole, assumed: true}, polarization: {value: vertical, assumed: true}}
    materials:
      wall: {use: alc}
      window: {use: low-e-glass}
      corner: {use: metal-film-glass}
      panel: {use: metal-panel}
      slab: &slab {use: concrete, thickness: {value: 200 mm, assumed: true}}
      partition: &partition {use: plasterboard, thickness: {value: 25 mm, assumed: true}}
      door: &door {use: wood, thickness: {value: 40 mm, assumed: true}}
      paving: &paving {use: asphalt, thickness: {value: 2 m, assumed: true}}
    buildings: &buildings
      office:
        title: {ja: 対象建物, en: Office}
        outline: [[0, 0], [30, 0], [30, 14], [0, 14]]
        height: {value: 4 m, assumed: true}
        walls: wall
        roof: slab
        floor: slab
        partitions:
          room-side: {title: {ja: 会議室の側面, en: "Meeting room, side"}, material: partition, ends: [[9, 0], [9, 7]]}
          room-back: {title: {ja: 会議室の背面, en: "Meeting room, back"}, material: partition, ends: [[0, 7], [9, 7]]}
          corridor: {title: {ja: 廊下の壁, en: Corridor wall}, material: partition, ends: [[0, 9.5], [30, 9.5]]}
        openings:
          corner-front: {title: {ja: 角部正面の窓, en: "Corner window, front"}, material: corner, ends: [[0, 0], [1.5, 0]], height: 3 m}
          corner-side: {title: {ja: 角部側面の窓, en: "Corner window, side"}, material: corner, ends: [[0, 0], [0, 3]], height: 3 m}
          panel: {title: {ja: 正面のパネル, en: Front panel}, material: panel, ends: [[1.5, 0], [3, 0]], height: 3 m, count: 10, pitch: 3 m}
          front: {title: {ja: 正面の窓, en: Front window}, material: window, ends: [[3, 0], [4.5, 0]], height: 3 m, count: 9, pitch: 3 m}
          rear: {title: {ja: 背面の窓, en: Rear window}, material: window, ends: [[2, 14], [4, 14]], sill: 0.9 m, height: 1.5 m, count: 5, pitch: 6 m}
          door: {title: {ja: 会議室の扉, en: Door of the meeting room}, material: door, ends: [[7, 7], [8, 7]], height: 2.1 m}
      neighbour:
        title: {ja: 周辺建物, en: Neighbour}
        outline: [[4, 21], [30, 21], [30, 29], [4, 29]]
        height: {value: 10 m, assumed: true}
        walls: panel
    ground: &ground {material: paving}
    tracing: &tracing
      reflections: {value: 6, cite: yamaguchi}
      transmissions: {value: 4, cite: yamaguchi}
      diffractions: {value: 1, cite: yamaguchi}
    points: data/points.csv
    patch: {size: {value: 100 mm, cite: yamaguchi}, samples: {value: 121, cite: yamaguchi}}
    map: &map
      height: {value: 1.3 m, cite: yamaguchi}
      x: [-15, 42]
      y: [-18, 24]
      rays: 400000
    victim: {limit: {value: -60 dBm, assumed: true, note: {ja: 例示のための値, en: For illustration}}}
    cases:
      before: {title: {ja: 対策前, en: As built}}
      after: {title: {ja: 対策後, en: With Low-E at the corner}, materials.corner.use: low-e-glass}
    example: before

  bands:
    kind: building
    title: {ja: その他の周波数帯, en: Other bands}
    frequency: 2.45 GHz
    transmitter: *transmitter
    receiver: *receiver
    materials:
      wall: {use: concrete, thickness: {value: 100 mm, assumed: true}}
      window: &glass {use: glass, thickness: {value: 6 mm, assumed: true}}
      corner: *glass
      panel: {use: metal, thickness: {value: 2 mm, assumed: true}}
      slab: *slab
      partition: *partition
      door: *door
      paving: *paving
    buildings: *buildings
    ground: *ground
    tracing: *tracing
    map: *map
    cases:
      2.4ghz: {title: {ja: 2.4 GHz 帯, en: 2.4 GHz band}}
      24ghz: {title: {ja: 24 GHz 帯, en: 24 GHz band}, frequency: 24.125 GHz}
