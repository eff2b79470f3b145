name: STORE CLOCK, FAST and EXTENDED
operation: store_clock
rule: >-
  The TOD clock is stored. Values are unique but for STCKF. STCKE stores a zero byte, 13 bytes of the clock and
  the programmable field.
cc: {0: clock set, 1: clock not set}
allowances: [clock]
hosts: [clock]
restricted: [constrained, by-model]
instructions:
  STCK:  {opcode: B205, format: S, facility: base, operands: [S2 out mem x64]}
  STCKF: {opcode: B27C, format: S, facility: stckf, operands: [S2 out mem x64]}
  STCKE: {opcode: B278, format: S, facility: base, operands: [S2 out mem x128]}
examples:
  - {insn: STCK, cc: 0}
