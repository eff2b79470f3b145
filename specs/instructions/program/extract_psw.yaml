name: EXTRACT PSW
operation: extract_psw
rule: >-
  PSW bits 0-31, with the current condition code, go to the first operand. Then, unless R2 is zero, PSW bits
  32-63 go to the second.
reads: [cc, program-mask, address-space, psw]
restricted: [constrained, by-model]
instructions:
  EPSW: {opcode: B98D, format: RRE, facility: n3, operands: [R1 out gr u32, R2 out gr u32]}
examples:
  - {insn: EPSW, given: {cc: 2}, out: [0x00012001, 0x80000000]}
  - {insn: EPSW, fields: {R2: 0}, given: {cc: 0, r0: 5}, out: [0x00010001, 5]}
