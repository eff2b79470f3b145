name: EXTRACT CPU TIME
operation: extract_cpu_time
rule: >-
  Register 0 gets the first operand less the CPU timer, register 1 the second operand, and R3 the doubleword that
  it points to.
allowances: [clock]
hosts: [clock]
restricted: [constrained, by-model]
instructions:
  ECTG: {opcode: C81, format: SSF, facility: ectg,
         operands: [S1 in mem u64, S2 in mem u64, (R3) in mem u64, R3 out gr u64, GR0 out gr u64, GR1 out gr u64]}
examples:
  - {insn: ECTG, in: [1, 2, 3], then: {r1: 2, r6: 3}}
