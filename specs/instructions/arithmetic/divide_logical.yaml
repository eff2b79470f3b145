name: DIVIDE LOGICAL
operation: divide_logical
rule: >-
  The unsigned dividend in the pair is divided by the second operand. The remainder goes to the even register
  and the quotient to the odd one.
exceptions:
  - {pic: 0x09, ending: suppressed, when: the divisor is zero or the quotient does not fit its register}
restricted: [constrained]
instructions:
  DLR:  {opcode: B997, format: RRE, facility: n3, operands: [R1 inout pair u64, R2 in gr u32]}
  DL:   {opcode: E397, format: RXY-a, facility: n3, operands: [R1 inout pair u64, S2 in mem u32]}
  DLGR: {opcode: B987, format: RRE, facility: zarch, operands: [R1 inout pair u128, R2 in gr u64]}
  DLG:  {opcode: E387, format: RXY-a, facility: zarch, operands: [R1 inout pair u128, S2 in mem u64]}
examples:
  - {insn: DLR, in: [0x1FFFFFFFF, 2], out: [0x00000001FFFFFFFF]}
  - {insn: DLR, in: [0x200000000, 2], then: {pic: 9}}
  - {insn: DLGR, in: [7, 0], then: {pic: 9}}
