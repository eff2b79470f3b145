name: MOVE (immediate)
operation: move
rule: >-
  The immediate, sign-extended if it is shorter, is stored at the first-operand location.
restricted: []
instructions:
  MVI:   {opcode: 92, format: SI, facility: base, operands: [S1 out mem u8, I2 in imm u8]}
  MVIY:  {opcode: EB52, format: SIY, facility: long-disp, operands: [S1 out mem u8, I2 in imm u8]}
  MVHHI: {opcode: E544, format: SIL, facility: general-ext, operands: [S1 out mem s16, I2 in imm s16]}
  MVHI:  {opcode: E54C, format: SIL, facility: general-ext, operands: [S1 out mem s32, I2 in imm s16]}
  MVGHI: {opcode: E548, format: SIL, facility: general-ext, operands: [S1 out mem s64, I2 in imm s16]}
examples:
  - {insn: MVI, in: [0x5B], out: [0x5B]}
  - {insn: MVGHI, in: [0x8000], out: [0xFFFFFFFFFFFF8000]}
