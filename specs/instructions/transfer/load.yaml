name: LOAD
operation: move
rule: >-
  The second operand, sign-extended if it is shorter, replaces the first.
hosts: [translation]
restricted: []
instructions:
  LR:    {opcode: 18, format: RR, facility: base, operands: [R1 out gr s32, R2 in gr s32]}
  LGR:   {opcode: B904, format: RRE, facility: zarch, operands: [R1 out gr s64, R2 in gr s64]}
  LGFR:  {opcode: B914, format: RRE, facility: zarch, operands: [R1 out gr s64, R2 in gr s32]}
  LHR:   {opcode: B927, format: RRE, facility: ext-imm, operands: [R1 out gr s32, R2 in gr s16]}
  LGHR:  {opcode: B907, format: RRE, facility: ext-imm, operands: [R1 out gr s64, R2 in gr s16]}
  LBR:   {opcode: B926, format: RRE, facility: ext-imm, operands: [R1 out gr s32, R2 in gr s8]}
  LGBR:  {opcode: B906, format: RRE, facility: ext-imm, operands: [R1 out gr s64, R2 in gr s8]}
  L:     {opcode: 58, format: RX-a, facility: base, operands: [R1 out gr s32, S2 in mem s32]}
  LY:    {opcode: E358, format: RXY-a, facility: long-disp, operands: [R1 out gr s32, S2 in mem s32]}
  LG:    {opcode: E304, format: RXY-a, facility: zarch, operands: [R1 out gr s64, S2 in mem s64]}
  LGF:   {opcode: E314, format: RXY-a, facility: zarch, operands: [R1 out gr s64, S2 in mem s32]}
  LH:    {opcode: 48, format: RX-a, facility: base, operands: [R1 out gr s32, S2 in mem s16]}
  LHY:   {opcode: E378, format: RXY-a, facility: long-disp, operands: [R1 out gr s32, S2 in mem s16]}
  LGH:   {opcode: E315, format: RXY-a, facility: zarch, operands: [R1 out gr s64, S2 in mem s16]}
  LB:    {opcode: E376, format: RXY-a, facility: long-disp, operands: [R1 out gr s32, S2 in mem s8]}
  LGB:   {opcode: E377, format: RXY-a, facility: long-disp, operands: [R1 out gr s64, S2 in mem s8]}
  LFH:   {opcode: E3CA, format: RXY-a, facility: high-word, operands: [R1 out gr s32@0, S2 in mem s32]}
  LHH:   {opcode: E3C4, format: RXY-a, facility: high-word, operands: [R1 out gr s32@0, S2 in mem s16]}
  LBH:   {opcode: E3C0, format: RXY-a, facility: high-word, operands: [R1 out gr s32@0, S2 in mem s8]}
  LHI:   {opcode: A78, format: RI-a, facility: base, operands: [R1 out gr s32, I2 in imm s16]}
  LGHI:  {opcode: A79, format: RI-a, facility: zarch, operands: [R1 out gr s64, I2 in imm s16]}
  LGFI:  {opcode: C01, format: RIL-a, facility: ext-imm, operands: [R1 out gr s64, I2 in imm s32]}
  LRL:   {opcode: C4D, format: RIL-b, facility: general-ext, operands: [R1 out gr s32, RI2 in mem s32 aligned]}
  LGRL:  {opcode: C48, format: RIL-b, facility: general-ext, operands: [R1 out gr s64, RI2 in mem s64 aligned]}
  LGFRL: {opcode: C4C, format: RIL-b, facility: general-ext, operands: [R1 out gr s64, RI2 in mem s32 aligned]}
  LHRL:  {opcode: C45, format: RIL-b, facility: general-ext, operands: [R1 out gr s32, RI2 in mem s16]}
  LGHRL: {opcode: C44, format: RIL-b, facility: general-ext, operands: [R1 out gr s64, RI2 in mem s16]}
examples:
  - {insn: LGBR, in: [0x80], out: [0xFFFFFFFFFFFFFF80]}
  - {insn: LH, in: [0x8001], given: {r2: 0x1111111122222222}, then: {r2: 0x11111111FFFF8001}}
  - {insn: LBH, in: [0x7F], given: {r2: 0x1111111122222222}, then: {r2: 0x0000007F22222222}}
