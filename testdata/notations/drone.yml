# A second track for bells.yml. It leaves tempo, meter and key to that one.
nombre: Drone
forma: [hum]
unidades:
  hum:
    programa: 52
    transportar: 38
    registracion: [0, 7]
    alturas: [1, 2, 1]
    duraciones: [4.5, 4.5, 6]
    letras: [ding, dang, dong]
    tonos: [0, -200, 0]
    dinamicas: [.5]
    RPN: {control_msb: 0, control_lsb: 0, data_msb: 2}
