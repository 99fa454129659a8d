# Layers of walls, for `material` and `building`.
entries:
  alc:
    type: material
    title: {ja: 軽量気泡コンクリート（ALC）, en: Aerated concrete (ALC)}
    cite: yamaguchi
    note:
      ja: 鉄筋を含むパネルの 5.7 GHz での測定値に基づく。適用範囲 5.65～5.85 GHz は仮定である。
      en: Fitted to panels with their steel mesh, at 5.7 GHz. The range of 5.65–5.85 GHz is assumed.
    keys:
      permittivity: {te: 2.17-0.61j, tm: 2.37-0.62j}
      thickness: 0.1 m
      valid: 5.65-5.85 GHz
  low-e-glass:
    type: material
    title: {ja: Low-E ガラス, en: Low-E glass}
    cite: yamaguchi
    note:
      ja: 5.7 GHz での値。厚さは文献になく、誘電率と透過量の公表値から逆算した。適用範囲は仮定である。
      en: At 5.7 GHz. The paper gives no thickness, so it is inferred from the published permittivity and loss. The range is assumed.
    keys:
      permittivity: {te: 10.01-56.89j, tm: 10.00-60.94j}
      thickness: {value: 3.7 mm, assumed: true, note: {ja: 公表値から逆算, en: Inferred from the published loss}}
      valid: 5.65-5.85 GHz
  metal-film-glass:
    type: material
    title: {ja: 金属膜ガラス, en: Metal-film glass}
    cite: yamaguchi
    note:
      ja: 文献には透過量（TE −4 dB、TM −5 dB）しかない。厚さと実部を仮定し、垂直入射の透過量が一致するよう虚部を定めた等価平板である。反射と角度特性には測定の裏付けがない。
      en: The paper gives its transmission alone, −4 dB for TE and −5 dB for TM. This is an equivalent slab, with the thickness and ε′ assumed and ε″ solved for that loss head on. No measurement backs its reflection or other angles.
    keys:
      permittivity:
        te: {value: 6.31-0.995j, assumed: true, note: &equivalent {ja: 透過量に合わせた等価平板, en: An equivalent slab for the measured loss}}
        tm: {value: 6.31-2.025j, assumed: true, note: *equivalent}
      thickness: {value: 6 mm, assumed: true, note: *equivalent}
      valid: 5.65-5.85 GHz
  metal-panel:
    type: material
    title: {ja: 金属パネル, en: Metal panel}
    cite: yamaguchi
    note:
      ja: 文献には透過量（TE −73 dB、TM −42 dB）しかない。厚さと実部を仮定し、垂直入射の透過量が一致するよう虚部を定めた等価平板である。反射と角度特性には測定の裏付けがない。
      en: The paper gives its transmission alone, −73 dB for TE and −42 dB for TM. This is an equivalent slab, with the thickness and ε′ assumed and ε″ solved for that loss head on. No measurement backs its reflection or other angles.
    keys:
      permittivity:
        te: {value: 1-1329j, assumed: true, note: *equivalent}
        tm: {value: 1-360.8j, assumed: true, note: *equivalent}
      thickness: {value: 2 mm, assumed: true, note: *equivalent}
      valid: 5.65-5.85 GHz
  wall-loss-5.7ghz:
    type: limit
    title: {ja: 外壁の所要損失（5.7 GHz 帯）, en: Required wall loss at 5.7 GHz}
    cite: yamaguchi
    secondary: true
    note: {ja: 空間伝送型 WPT の屋内利用の条件。法令の原文は確認していない。, en: A condition for beam WPT indoors. The text of the rule was not checked.}
    keys: {value: 16 dB, note: {ja: 5.7 GHz 帯の値, en: For the 5.7 GHz band}}

  # ITU-R P.2040. These need a `thickness` beside `use`.
  concrete:
    type: material
    title: {ja: コンクリート, en: Concrete}
    cite: p2040
    secondary: true
    keys: {permittivity: 5.24, conductivity: 0.0462 S/m, conductivity_exponent: 0.7822, valid: 1-100 GHz}
  brick:
    type: material
    title: {ja: れんが, en: Brick}
    cite: p2040
    secondary: true
    keys: {permittivity: 3.91, conductivity: 0.0238 S/m, conductivity_exponent: 0.16, valid: 1-40 GHz}
  plasterboard:
    type: material
    title: {ja: 石こうボード, en: Plasterboard}
    cite: p2040
    secondary: true
    note: {ja: 実装によって係数が異なる。第3版によるとされる値を採った。, en: Implementations disagree on this row. These are the values given for edition 3.}
    keys: {permittivity: 2.73, conductivity: 0.0085 S/m, conductivity_exponent: 0.9395, valid: 1-100 GHz}
  wood:
    type: material
    title: {ja: 木材, en: Wood}
    cite: p2040
    secondary: true
    keys: {permittivity: 1.99, conductivity: 0.0047 S/m, conductivity_exponent: 1.0718, valid: 0.001-100 GHz}
  glass:
    type: material
    title: {ja: ガラス, en: Glass}
    cite: p2040
    secondary: true
    note: {ja: 実装によって係数が異なる。第3版によるとされる値を採った。, en: Implementations disagree on this row. These are the values given for edition 3.}
    keys: {permittivity: 6.31, conductivity: 0.0036 S/m, conductivity_exponent: 1.3394, valid: 0.1-100 GHz}
  ceiling-board:
    type: material
    title: {ja: 天井板, en: Ceiling board}
    cite: p2040
    secondary: true
    note: {ja: 実装によって係数が異なる。第3版によるとされる値を採った。, en: Implementations disagree on this row. These are the values given for edition 3.}
    keys: {permittivity: 1.48, conductivity: 0.0011 S/m, conductivity_exponent: 1.075, valid: 1-100 GHz}
  chipboard:
    type: material
    title: {ja: パーティクルボード, en: Chipboard}
    cite: p2040
    secondary: true
    keys: {permittivity: 2.58, conductivity: 0.0217 S/m, conductivity_exponent: 0.78, valid: 1-100 GHz}
  plywood:
    type: material
    title: {ja: 合板, en: Plywood}
    cite: p2040
    secondary: true
    keys: {permittivity: 2.71, conductivity: 0.33 S/m, valid: 1-40 GHz}
  marble:
    type: material
    title: {ja: 大理石, en: Marble}
    cite: p2040
    secondary: true
    keys: {permittivity: 7.074, conductivity: 0.0055 S/m, conductivity_exponent: 0.9262, valid: 1-60 GHz}
  floorboard:
    type: material
    title: {ja: 床板, en: Floorboard}
    cite: p2040
    secondary: true
    keys: {permittivity: 3.66, conductivity: 0.0044 S/m, conductivity_exponent: 1.3515, valid: 50-100 GHz}
  metal:
    type: material
    title: {ja: 金属, en: Metal}
    cite: p2040
    secondary: true
    keys: {permittivity: 1, conductivity: 10000000 S/m, valid: 1-100 GHz}
  very-dry-ground:
    type: material
    title: {ja: 非常に乾いた大地, en: Very dry ground}
    cite: p2040
    secondary: true
    keys: {permittivity: 3, conductivity: 0.00015 S/m, conductivity_exponent: 2.52, valid: 1-10 GHz}
  medium-dry-ground:
    type: material
    title: {ja: やや乾いた大地, en: Medium dry ground}
    cite: p2040
    secondary: true
    keys: {permittivity: {a: 15, b: -0.1}, conductivity: 0.035 S/m, conductivity_exponent: 1.63, valid: 1-10 GHz}
  wet-ground:
    type: material
    title: {ja: 湿った大地, en: Wet ground}
    cite: p2040
    secondary: true
    keys: {permittivity: {a: 30, b: -0.4}, conductivity: 0.15 S/m, conductivity_exponent: 1.3, valid: 1-10 GHz}
  vinyl-tile:
    type: material
    title: {ja: ビニルタイル, en: Vinyl tile}
    cite: p2040-4
    secondary: true
    keys: {permittivity: 3.62, conductivity: 0.0051 S/m, conductivity_exponent: 0.8422, valid: 1-40 GHz}
  carpet-tile:
    type: material
    title: {ja: タイルカーペット, en: Carpet tile}
    cite: p2040-4
    secondary: true
    keys: {permittivity: 2.08, conductivity: 0.0009 S/m, conductivity_exponent: 0.82, valid: 1-40 GHz}
  asphalt:
    type: material
    title: {ja: アスファルト舗装, en: Asphalt concrete}
    cite: p2040-4
    secondary: true
    keys: {permittivity: 4.83, conductivity: 0.0108 S/m, conductivity_exponent: 1.3969, valid: 1-40 GHz}
  air:
    type: material
    title: {ja: 空気, en: Air}
    cite: p2040
    secondary: true
    keys: {permittivity: 1, valid: 0.001-100 GHz}
