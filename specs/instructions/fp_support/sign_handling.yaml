name: COPY SIGN, LOAD COMPLEMENT, NEGATIVE and POSITIVE
operation: fp_copy_sign
rule: >-
  The second operand is loaded with the sign of the third, or with its own inverted, made minus or made plus. No
  radix is implied, and the condition code stays.
restricted: [constrained, without-f]
instructions:
  CPSDR: {opcode: B372, format: RRF-b, facility: fp-support, operands: [R1 out fpr u64, R3 in fpr u64, R2 in fpr u64]}
  LCDFR: {opcode: B373, format: RRE, facility: fp-support, operation: fp_load_complement,
          operands: [R1 out fpr u64, R2 in fpr u64]}
  LNDFR: {opcode: B371, format: RRE, facility: fp-support, operation: fp_load_negative,
          operands: [R1 out fpr u64, R2 in fpr u64]}
  LPDFR: {opcode: B370, format: RRE, facility: fp-support, operation: fp_load_positive,
          operands: [R1 out fpr u64, R2 in fpr u64]}
examples:
  - {insn: CPSDR, in: [-1, 5], out: [0x8000000000000005]}
  - {insn: LCDFR, in: [0], out: [0x8000000000000000]}
