name: MULTIPLY
operation: multiply
rule: >-
  The odd register of the pair is multiplied by the second operand, and the double-width product replaces the
  pair.
restricted: []
instructions:
  MR:   {opcode: 1C, format: RR, facility: base, operands: [R1 out pair s64, R1+1 in gr s32, R2 in gr s32]}
  M:    {opcode: 5C, format: RX-a, facility: base, operands: [R1 out pair s64, R1+1 in gr s32, S2 in mem s32]}
  MFY:  {opcode: E35C, format: RXY-a, facility: general-ext,
         operands: [R1 out pair s64, R1+1 in gr s32, S2 in mem s32]}
  MLR:  {opcode: B996, format: RRE, facility: n3, operands: [R1 out pair u64, R1+1 in gr u32, R2 in gr u32]}
  ML:   {opcode: E396, format: RXY-a, facility: n3, operands: [R1 out pair u64, R1+1 in gr u32, S2 in mem u32]}
  MLGR: {opcode: B986, format: RRE, facility: zarch, operands: [R1 out pair u128, R1+1 in gr u64, R2 in gr u64]}
  MLG:  {opcode: E386, format: RXY-a, facility: zarch, operands: [R1 out pair u128, R1+1 in gr u64, S2 in mem u64]}
examples:
  - {insn: MR, in: [-3, 7], out: [-21]}
  - {insn: MLR, in: [0xFFFFFFFF, 0xFFFFFFFF], out: [0xFFFFFFFE00000001]}
  - {insn: MLGR, in: [0xFFFFFFFFFFFFFFFF, 2], out: [0x1FFFFFFFFFFFFFFFE]}
