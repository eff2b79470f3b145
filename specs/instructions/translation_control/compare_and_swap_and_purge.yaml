name: COMPARE AND SWAP AND PURGE
operation: compare_and_swap_and_purge
rule: >-
  If the operand equals R1 it is replaced by R1 plus 1, and bits 62 and 63 of R2 purge the ALB and the TLB.
  Otherwise R1 gets it.
privileged: true
system: true
recipe: purge
cc: {0: equal and replaced, 1: not equal}
restricted: [always]
instructions:
  CSP:  {opcode: B250, format: RRE, facility: base, operands: [R1 inout pair x64, (R2) inout mem x32 rounded=4]}
  CSPG: {opcode: B98A, format: RRE, facility: dat-enhance, operands: [R1 inout pair x128, (R2) inout mem x64 rounded=8]}
examples:
  - {insn: CSP, in: [0x0000000100000002, 1], out: [0x0000000100000002, 2], cc: 0}
