name: COMPARE LOGICAL
operation: compare
rule: >-
  The operands are compared as unsigned numbers.
cc: {0: equal, 1: first operand low, 2: first operand high}
restricted: []
instructions:
  CLR:    {opcode: 15, format: RR, facility: base, operands: [R1 in gr u32, R2 in gr u32]}
  CLGR:   {opcode: B921, format: RRE, facility: zarch, operands: [R1 in gr u64, R2 in gr u64]}
  CLGFR:  {opcode: B931, format: RRE, facility: zarch, operands: [R1 in gr u64, R2 in gr u32]}
  CLHHR:  {opcode: B9CF, format: RRE, facility: high-word, operands: [R1 in gr u32@0, R2 in gr u32@0]}
  CLHLR:  {opcode: B9DF, format: RRE, facility: high-word, operands: [R1 in gr u32@0, R2 in gr u32]}
  CL:     {opcode: 55, format: RX-a, facility: base, operands: [R1 in gr u32, S2 in mem u32]}
  CLY:    {opcode: E355, format: RXY-a, facility: long-disp, operands: [R1 in gr u32, S2 in mem u32]}
  CLG:    {opcode: E321, format: RXY-a, facility: zarch, operands: [R1 in gr u64, S2 in mem u64]}
  CLGF:   {opcode: E331, format: RXY-a, facility: zarch, operands: [R1 in gr u64, S2 in mem u32]}
  CLHF:   {opcode: E3CF, format: RXY-a, facility: high-word, operands: [R1 in gr u32@0, S2 in mem u32]}
  CLFI:   {opcode: C2F, format: RIL-a, facility: ext-imm, operands: [R1 in gr u32, I2 in imm u32]}
  CLGFI:  {opcode: C2E, format: RIL-a, facility: ext-imm, operands: [R1 in gr u64, I2 in imm u32]}
  CLIH:   {opcode: CCF, format: RIL-a, facility: high-word, operands: [R1 in gr u32@0, I2 in imm u32]}
  CLRL:   {opcode: C6F, format: RIL-b, facility: general-ext, operands: [R1 in gr u32, RI2 in mem u32 aligned]}
  CLGRL:  {opcode: C6A, format: RIL-b, facility: general-ext, operands: [R1 in gr u64, RI2 in mem u64 aligned]}
  CLGFRL: {opcode: C6E, format: RIL-b, facility: general-ext, operands: [R1 in gr u64, RI2 in mem u32 aligned]}
  CLHRL:  {opcode: C67, format: RIL-b, facility: general-ext, operands: [R1 in gr u32, RI2 in mem u16]}
  CLGHRL: {opcode: C66, format: RIL-b, facility: general-ext, operands: [R1 in gr u64, RI2 in mem u16]}
  CLHHSI: {opcode: E555, format: SIL, facility: general-ext, operands: [S1 in mem u16, I2 in imm u16]}
  CLGHSI: {opcode: E559, format: SIL, facility: general-ext, operands: [S1 in mem u64, I2 in imm u16]}
  CLFHSI: {opcode: E55D, format: SIL, facility: general-ext, operands: [S1 in mem u32, I2 in imm u16]}
  CLI:    {opcode: 95, format: SI, facility: base, operands: [S1 in mem u8, I2 in imm u8]}
  CLIY:   {opcode: EB55, format: SIY, facility: long-disp, operands: [S1 in mem u8, I2 in imm u8]}
examples:
  - {insn: CLR, in: [0x80000000, 1], cc: 2}
  - {insn: CLGFR, in: [0xFFFFFFFF, 0xFFFFFFFF], cc: 0}
  - {insn: CLI, in: [0x7F, 0x80], cc: 1}
