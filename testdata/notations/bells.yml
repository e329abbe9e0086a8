# Four pitches against three lengths. Written for the tests of kernmens.
nombre: Bells
forma: [verse, close]
unidades:
  peal: &peal
    clave: {alteraciones: -1, modo: 1}
    metro: 3/4
    bpm: 96
    programa: 14
    transportar: 62
    registracion: [0, 2, 3, 5, 7, 8, 10, 12]
    alturas: [1, 5, 3, 8]
    duraciones: [1, .5, .5]
    dinamicas: [.7, .6]
    fluctuacion: {min: .9, max: 1.1}
  echo:
    <<: *peal
    revertir: [alturas]
    dinamicas: [.4]
  verse:
    forma: [peal, echo]
    reiterar: 2
    controles: [[91: 60]]
  close:
    <<: *peal
    alturas: [1]
    voces: [[0], [2], [4]]
    duraciones: [3]
    dinamicas: [.5]
