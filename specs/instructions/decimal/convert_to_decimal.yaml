name: CONVERT TO DECIMAL
operation: convert_to_decimal
rule: >-
  The signed integer is stored as a packed number, with the sign C or D.
restricted: [constrained]
instructions:
  CVD:  {opcode: 4E, format: RX-a, facility: base, operands: [R1 in gr s32, S2 out mem p64]}
  CVDY: {opcode: E326, format: RXY-a, facility: long-disp, operands: [R1 in gr s32, S2 out mem p64]}
  CVDG: {opcode: E32E, format: RXY-a, facility: zarch, operands: [R1 in gr s64, S2 out mem p128]}
examples:
  - {insn: CVD, in: [-3855], out: [0x3855D]}
