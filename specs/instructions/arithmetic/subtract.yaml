name: SUBTRACT
operation: subtract_signed
rule: >-
  The second signed source is subtracted from the first. On overflow the difference is cut to the width of the
  result, and still delivered.
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: overflow}
exceptions:
  - {pic: 0x08, ending: completed, when: overflow while PSW bit 20 is one}
restricted: []
instructions:
  SR:    {opcode: 1B, format: RR, facility: base, operands: [R1 inout gr s32, R2 in gr s32]}
  SGR:   {opcode: B909, format: RRE, facility: zarch, operands: [R1 inout gr s64, R2 in gr s64]}
  SGFR:  {opcode: B919, format: RRE, facility: zarch, operands: [R1 inout gr s64, R2 in gr s32]}
  SRK:   {opcode: B9F9, format: RRF-a, facility: distinct, operands: [R1 out gr s32, R2 in gr s32, R3 in gr s32]}
  SGRK:  {opcode: B9E9, format: RRF-a, facility: distinct, operands: [R1 out gr s64, R2 in gr s64, R3 in gr s64]}
  SHHHR: {opcode: B9C9, format: RRF-a, facility: high-word,
          operands: [R1 out gr s32@0, R2 in gr s32@0, R3 in gr s32@0]}
  SHHLR: {opcode: B9D9, format: RRF-a, facility: high-word, operands: [R1 out gr s32@0, R2 in gr s32@0, R3 in gr s32]}
  S:     {opcode: 5B, format: RX-a, facility: base, operands: [R1 inout gr s32, S2 in mem s32]}
  SY:    {opcode: E35B, format: RXY-a, facility: long-disp, operands: [R1 inout gr s32, S2 in mem s32]}
  SG:    {opcode: E309, format: RXY-a, facility: zarch, operands: [R1 inout gr s64, S2 in mem s64]}
  SGF:   {opcode: E319, format: RXY-a, facility: zarch, operands: [R1 inout gr s64, S2 in mem s32]}
  SH:    {opcode: 4B, format: RX-a, facility: base, operands: [R1 inout gr s32, S2 in mem s16]}
  SHY:   {opcode: E37B, format: RXY-a, facility: long-disp, operands: [R1 inout gr s32, S2 in mem s16]}
examples:
  - {insn: SRK, in: [5, 7], out: [-2], cc: 1}
  - {insn: SR, in: [0, 0x80000000], out: [0x80000000], cc: 3}
  - {insn: SR, in: [0x80000000, 0x80000000], out: [0], cc: 0}
  - {insn: SGFR, in: [0, 0x80000000], out: [0x80000000], cc: 2}
