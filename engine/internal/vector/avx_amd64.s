//go:build !purego

#include "textflag.h"

// Each routine follows its namesake in vector.go, operation by operation. AX counts the values up to CX.

DATA one<>+0(SB)/8, $1.0
GLOBL one<>(SB), RODATA|NOPTR, $8

TEXT ·descendAVX(SB), NOSPLIT, $0-184
	MOVQ         next_base+0(FP), DI
	MOVQ         ahead_base+24(FP), DX
	MOVQ         shares_base+48(FP), SI
	MOVQ         shares_len+56(FP), CX
	MOVQ         costs_base+72(FP), R8
	MOVQ         charges_base+96(FP), R9
	MOVQ         paces_base+120(FP), R10
	MOVQ         lengths_base+144(FP), R11
	VBROADCASTSD pace+168(FP), Y8
	VBROADCASTSD one<>(SB), Y9
	VXORPD       Y10, Y10, Y10
	VXORPD       Y11, Y11, Y11
	VXORPD       Y12, Y12, Y12
	XORQ         AX, AX
	JMP          test

loop:
	VMOVUPD (SI)(AX*8), Y0     // old
	VMOVUPD (R8)(AX*8), Y1     // cost
	VSUBPD  (R9)(AX*8), Y1, Y2
	VMULPD  (R10)(AX*8), Y8, Y3
	VMULPD  Y3, Y2, Y2
	VSUBPD  Y2, Y0, Y2
	VMAXPD  Y10, Y2, Y2
	VMINPD  Y9, Y2, Y2         // share
	VSUBPD  Y0, Y2, Y3         // step
	VMOVUPD Y2, (DI)(AX*8)
	VADDPD  Y3, Y2, Y4
	VMOVUPD Y4, (DX)(AX*8)
	VMULPD  Y2, Y1, Y1
	VADDPD  Y1, Y11, Y11
	VMULPD  Y3, Y3, Y3
	VMULPD  (R11)(AX*8), Y3, Y3
	VADDPD  Y3, Y12, Y12
	ADDQ    $4, AX

test:
	LEAQ    4(AX), BX
	CMPQ    BX, CX
	JLE     loop
	MOVQ    sums+176(FP), BX
	VMOVUPD Y11, (BX)
	VMOVUPD Y12, 32(BX)
	VZEROUPPER
	RET

TEXT ·ascendAVX(SB), NOSPLIT, $0-112
	MOVQ         next_base+0(FP), DI
	MOVQ         prices_base+24(FP), SI
	MOVQ         prices_len+32(FP), CX
	MOVQ         covered_base+48(FP), R8
	MOVQ         paces_base+72(FP), R9
	VBROADCASTSD pace+96(FP), Y8
	VBROADCASTSD one<>(SB), Y9
	VXORPD       Y10, Y10, Y10
	VXORPD       Y11, Y11, Y11
	VXORPD       Y12, Y12, Y12
	VXORPD       Y13, Y13, Y13
	XORQ         AX, AX
	JMP          test

loop:
	VMOVUPD (SI)(AX*8), Y0     // old
	VSUBPD  (R8)(AX*8), Y9, Y1 // lack
	VMULPD  (R9)(AX*8), Y8, Y2
	VMULPD  Y2, Y1, Y2
	VADDPD  Y2, Y0, Y2
	VMAXPD  Y10, Y2, Y2        // price
	VMOVUPD Y2, (DI)(AX*8)
	VADDPD  Y2, Y11, Y11
	VMAXPD  Y10, Y1, Y3
	VMULPD  Y3, Y2, Y3
	VADDPD  Y3, Y12, Y12
	VSUBPD  Y0, Y2, Y2
	VMULPD  Y1, Y2, Y2
	VADDPD  Y2, Y13, Y13
	ADDQ    $4, AX

test:
	LEAQ    4(AX), BX
	CMPQ    BX, CX
	JLE     loop
	MOVQ    sums+104(FP), BX
	VMOVUPD Y11, (BX)
	VMOVUPD Y12, 32(BX)
	VMOVUPD Y13, 64(BX)
	VZEROUPPER
	RET

TEXT ·excessAVX(SB), NOSPLIT, $0-56
	MOVQ   charges_base+0(FP), SI
	MOVQ   charges_len+8(FP), CX
	MOVQ   costs_base+24(FP), R8
	VXORPD Y10, Y10, Y10
	VXORPD Y11, Y11, Y11
	XORQ   AX, AX
	JMP    test

loop:
	VMOVUPD (SI)(AX*8), Y0
	VSUBPD  (R8)(AX*8), Y0, Y0
	VMAXPD  Y10, Y0, Y0
	VADDPD  Y0, Y11, Y11
	ADDQ    $4, AX

test:
	LEAQ    4(AX), BX
	CMPQ    BX, CX
	JLE     loop
	MOVQ    sum+48(FP), BX
	VMOVUPD Y11, (BX)
	VZEROUPPER
	RET

TEXT ·reflectAVX(SB), NOSPLIT, $0-88
	MOVQ         now_base+0(FP), DI
	MOVQ         now_len+8(FP), CX
	MOVQ         next_base+24(FP), SI
	MOVQ         anchor_base+48(FP), R8
	VBROADCASTSD keep+72(FP), Y8
	VBROADCASTSD pull+80(FP), Y9
	XORQ         AX, AX
	JMP          test

loop:
	VMOVUPD (SI)(AX*8), Y0
	VADDPD  Y0, Y0, Y0
	VSUBPD  (DI)(AX*8), Y0, Y0
	VMULPD  Y8, Y0, Y0
	VMULPD  (R8)(AX*8), Y9, Y1
	VADDPD  Y1, Y0, Y0
	VMOVUPD Y0, (DI)(AX*8)
	ADDQ    $4, AX

test:
	LEAQ 4(AX), BX
	CMPQ BX, CX
	JLE  loop
	VZEROUPPER
	RET
