name: DIVIDE (HFP)
operation: hfp_divide
rule: >-
  The exact quotient is normalized and truncated. A zero dividend gives a true zero.
computes: quotient
signals: [exponent-overflow, exponent-underflow]
exceptions:
  - {pic: 0x0F, ending: suppressed, when: the divisor's fraction is zero}
restricted: [constrained, without-f]
instructions:
  DER: {opcode: 3D, format: RR, facility: base, operands: [R1 inout fpr h32, R2 in fpr h32]}
  DE:  {opcode: 7D, format: RX-a, facility: base, operands: [R1 inout fpr h32, S2 in mem h32]}
  DDR: {opcode: 2D, format: RR, facility: base, operands: [R1 inout fpr h64, R2 in fpr h64]}
  DD:  {opcode: 6D, format: RX-a, facility: base, operands: [R1 inout fpr h64, S2 in mem h64]}
  DXR: {opcode: B22D, format: RRE, facility: base, operands: [R1 inout fpr h128, R2 in fpr h128]}
examples:
  - {insn: DER, in: [0x41200000, 0x41300000], out: [0x40AAAAAA]}
