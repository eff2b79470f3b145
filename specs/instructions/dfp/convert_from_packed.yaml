name: CONVERT FROM SIGNED and UNSIGNED PACKED
operation: dfp_from_signed_packed
rule: >-
  The digits become the significand, with a quantum of one.
family: dfp
signals: [digits]
restricted: [constrained, without-f]
instructions:
  CDSTR: {opcode: B3F3, format: RRE, facility: dfp, operands: [R1 out fpr d64, R2 in gr p64]}
  CXSTR: {opcode: B3FB, format: RRE, facility: dfp, operands: [R1 out fpr d128, R2 in pair p128]}
  CDUTR: {opcode: B3F2, format: RRE, facility: dfp, operation: dfp_from_unsigned_packed,
          operands: [R1 out fpr d64, R2 in gr n64]}
  CXUTR: {opcode: B3FA, format: RRE, facility: dfp, operation: dfp_from_unsigned_packed,
          operands: [R1 out fpr d128, R2 in pair n128]}
examples:
  - {insn: CDSTR, in: [0x123B], out: [0xA2380000000000A3]}
  - {insn: CDUTR, in: [0x12A], then: {pic: 7, dxc: 0}}
