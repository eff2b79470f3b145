name: DIVIDE
operation: divide_signed
rule: >-
  The signed dividend is divided by the second operand, rounding toward zero. The remainder, with the sign of
  the dividend, goes to the even register and the quotient to the odd one.
exceptions:
  - {pic: 0x09, ending: suppressed, when: the divisor is zero or the quotient does not fit its register}
restricted: [constrained]
instructions:
  DR:    {opcode: 1D, format: RR, facility: base, operands: [R1 inout pair s64, R2 in gr s32]}
  D:     {opcode: 5D, format: RX-a, facility: base, operands: [R1 inout pair s64, S2 in mem s32]}
  DSGR:  {opcode: B90D, format: RRE, facility: zarch, operands: [R1 out pair s128, R1+1 in gr s64, R2 in gr s64]}
  DSGFR: {opcode: B91D, format: RRE, facility: zarch, operands: [R1 out pair s128, R1+1 in gr s64, R2 in gr s32]}
  DSG:   {opcode: E30D, format: RXY-a, facility: zarch, operands: [R1 out pair s128, R1+1 in gr s64, S2 in mem s64]}
  DSGF:  {opcode: E31D, format: RXY-a, facility: zarch, operands: [R1 out pair s128, R1+1 in gr s64, S2 in mem s32]}
examples:
  - {insn: DR, in: [2270, 50], out: [0x000000140000002D]}
  - {insn: DR, in: [-7, 2], out: [0xFFFFFFFFFFFFFFFD]}
  - {insn: DR, in: [0x80000000, -1], out: [0x0000000080000000]}
  - {insn: DR, in: [0x80000000, 1], then: {pic: 9}}
  - {insn: DSGR, in: [0x8000000000000000, -1], then: {pic: 9}}
