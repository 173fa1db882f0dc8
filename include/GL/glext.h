/* Part of ferrogl (MIT OR Apache-2.0). Written by `make headers`; do not edit. */
#ifndef __gl_glext_h_
#define __gl_glext_h_ 1
#define __glext_h_ 1

#include <GL/gl.h>

typedef GLchar GLcharARB;
typedef GLuint GLhandleARB;
typedef GLintptr GLintptrARB;
typedef GLsizeiptr GLsizeiptrARB;
typedef GLDEBUGPROC GLDEBUGPROCARB;

#ifdef __cplusplus
extern "C" {
#endif

#ifndef GL_VERSION_1_4
#define GL_VERSION_1_4 1
#define GL_BLEND_DST_RGB 0x80C8
#define GL_BLEND_SRC_RGB 0x80C9
#define GL_BLEND_DST_ALPHA 0x80CA
#define GL_BLEND_SRC_ALPHA 0x80CB
#define GL_POINT_FADE_THRESHOLD_SIZE 0x8128
#define GL_DEPTH_COMPONENT16 0x81A5
#define GL_DEPTH_COMPONENT24 0x81A6
#define GL_DEPTH_COMPONENT32 0x81A7
#define GL_MIRRORED_REPEAT 0x8370
#define GL_MAX_TEXTURE_LOD_BIAS 0x84FD
#define GL_TEXTURE_LOD_BIAS 0x8501
#define GL_INCR_WRAP 0x8507
#define GL_DECR_WRAP 0x8508
#define GL_TEXTURE_DEPTH_SIZE 0x884A
#define GL_TEXTURE_COMPARE_MODE 0x884C
#define GL_TEXTURE_COMPARE_FUNC 0x884D
#define GL_POINT_SIZE_MIN 0x8126
#define GL_POINT_SIZE_MAX 0x8127
#define GL_POINT_DISTANCE_ATTENUATION 0x8129
#define GL_GENERATE_MIPMAP 0x8191
#define GL_GENERATE_MIPMAP_HINT 0x8192
#define GL_FOG_COORDINATE_SOURCE 0x8450
#define GL_FOG_COORDINATE 0x8451
#define GL_FRAGMENT_DEPTH 0x8452
#define GL_CURRENT_FOG_COORDINATE 0x8453
#define GL_FOG_COORDINATE_ARRAY_TYPE 0x8454
#define GL_FOG_COORDINATE_ARRAY_STRIDE 0x8455
#define GL_FOG_COORDINATE_ARRAY_POINTER 0x8456
#define GL_FOG_COORDINATE_ARRAY 0x8457
#define GL_COLOR_SUM 0x8458
#define GL_CURRENT_SECONDARY_COLOR 0x8459
#define GL_SECONDARY_COLOR_ARRAY_SIZE 0x845A
#define GL_SECONDARY_COLOR_ARRAY_TYPE 0x845B
#define GL_SECONDARY_COLOR_ARRAY_STRIDE 0x845C
#define GL_SECONDARY_COLOR_ARRAY_POINTER 0x845D
#define GL_SECONDARY_COLOR_ARRAY 0x845E
#define GL_TEXTURE_FILTER_CONTROL 0x8500
#define GL_DEPTH_TEXTURE_MODE 0x884B
#define GL_COMPARE_R_TO_TEXTURE 0x884E
#define GL_BLEND_COLOR 0x8005
#define GL_BLEND_EQUATION 0x8009
#define GL_CONSTANT_COLOR 0x8001
#define GL_ONE_MINUS_CONSTANT_COLOR 0x8002
#define GL_CONSTANT_ALPHA 0x8003
#define GL_ONE_MINUS_CONSTANT_ALPHA 0x8004
#define GL_FUNC_ADD 0x8006
#define GL_FUNC_REVERSE_SUBTRACT 0x800B
#define GL_FUNC_SUBTRACT 0x800A
#define GL_MIN 0x8007
#define GL_MAX 0x8008
typedef void (*PFNGLBLENDFUNCSEPARATEPROC)(GLenum, GLenum, GLenum, GLenum);
typedef void (*PFNGLMULTIDRAWARRAYSPROC)(GLenum, const GLint *, const GLsizei *, GLsizei);
typedef void (*PFNGLMULTIDRAWELEMENTSPROC)(GLenum, const GLsizei *, GLenum, const GLvoid *const *, GLsizei);
typedef void (*PFNGLPOINTPARAMETERFPROC)(GLenum, GLfloat);
typedef void (*PFNGLPOINTPARAMETERFVPROC)(GLenum, const GLfloat *);
typedef void (*PFNGLPOINTPARAMETERIPROC)(GLenum, GLint);
typedef void (*PFNGLPOINTPARAMETERIVPROC)(GLenum, const GLint *);
typedef void (*PFNGLFOGCOORDFPROC)(GLfloat);
typedef void (*PFNGLFOGCOORDFVPROC)(const GLfloat *);
typedef void (*PFNGLFOGCOORDDPROC)(GLdouble);
typedef void (*PFNGLFOGCOORDDVPROC)(const GLdouble *);
typedef void (*PFNGLFOGCOORDPOINTERPROC)(GLenum, GLsizei, const GLvoid *);
typedef void (*PFNGLSECONDARYCOLOR3BPROC)(GLbyte, GLbyte, GLbyte);
typedef void (*PFNGLSECONDARYCOLOR3BVPROC)(const GLbyte *);
typedef void (*PFNGLSECONDARYCOLOR3DPROC)(GLdouble, GLdouble, GLdouble);
typedef void (*PFNGLSECONDARYCOLOR3DVPROC)(const GLdouble *);
typedef void (*PFNGLSECONDARYCOLOR3FPROC)(GLfloat, GLfloat, GLfloat);
typedef void (*PFNGLSECONDARYCOLOR3FVPROC)(const GLfloat *);
typedef void (*PFNGLSECONDARYCOLOR3IPROC)(GLint, GLint, GLint);
typedef void (*PFNGLSECONDARYCOLOR3IVPROC)(const GLint *);
typedef void (*PFNGLSECONDARYCOLOR3SPROC)(GLshort, GLshort, GLshort);
typedef void (*PFNGLSECONDARYCOLOR3SVPROC)(const GLshort *);
typedef void (*PFNGLSECONDARYCOLOR3UBPROC)(GLubyte, GLubyte, GLubyte);
typedef void (*PFNGLSECONDARYCOLOR3UBVPROC)(const GLubyte *);
typedef void (*PFNGLSECONDARYCOLOR3UIPROC)(GLuint, GLuint, GLuint);
typedef void (*PFNGLSECONDARYCOLOR3UIVPROC)(const GLuint *);
typedef void (*PFNGLSECONDARYCOLOR3USPROC)(GLushort, GLushort, GLushort);
typedef void (*PFNGLSECONDARYCOLOR3USVPROC)(const GLushort *);
typedef void (*PFNGLSECONDARYCOLORPOINTERPROC)(GLint, GLenum, GLsizei, const GLvoid *);
typedef void (*PFNGLWINDOWPOS2DPROC)(GLdouble, GLdouble);
typedef void (*PFNGLWINDOWPOS2DVPROC)(const GLdouble *);
typedef void (*PFNGLWINDOWPOS2FPROC)(GLfloat, GLfloat);
typedef void (*PFNGLWINDOWPOS2FVPROC)(const GLfloat *);
typedef void (*PFNGLWINDOWPOS2IPROC)(GLint, GLint);
typedef void (*PFNGLWINDOWPOS2IVPROC)(const GLint *);
typedef void (*PFNGLWINDOWPOS2SPROC)(GLshort, GLshort);
typedef void (*PFNGLWINDOWPOS2SVPROC)(const GLshort *);
typedef void (*PFNGLWINDOWPOS3DPROC)(GLdouble, GLdouble, GLdouble);
typedef void (*PFNGLWINDOWPOS3DVPROC)(const GLdouble *);
typedef void (*PFNGLWINDOWPOS3FPROC)(GLfloat, GLfloat, GLfloat);
typedef void (*PFNGLWINDOWPOS3FVPROC)(const GLfloat *);
typedef void (*PFNGLWINDOWPOS3IPROC)(GLint, GLint, GLint);
typedef void (*PFNGLWINDOWPOS3IVPROC)(const GLint *);
typedef void (*PFNGLWINDOWPOS3SPROC)(GLshort, GLshort, GLshort);
typedef void (*PFNGLWINDOWPOS3SVPROC)(const GLshort *);
typedef void (*PFNGLBLENDCOLORPROC)(GLclampf, GLclampf, GLclampf, GLclampf);
typedef void (*PFNGLBLENDEQUATIONPROC)(GLenum);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glBlendFuncSeparate(GLenum, GLenum, GLenum, GLenum);
GLAPI void glMultiDrawArrays(GLenum, const GLint *, const GLsizei *, GLsizei);
GLAPI void glMultiDrawElements(GLenum, const GLsizei *, GLenum, const GLvoid *const *, GLsizei);
GLAPI void glPointParameterf(GLenum, GLfloat);
GLAPI void glPointParameterfv(GLenum, const GLfloat *);
GLAPI void glPointParameteri(GLenum, GLint);
GLAPI void glPointParameteriv(GLenum, const GLint *);
GLAPI void glFogCoordf(GLfloat);
GLAPI void glFogCoordfv(const GLfloat *);
GLAPI void glFogCoordd(GLdouble);
GLAPI void glFogCoorddv(const GLdouble *);
GLAPI void glFogCoordPointer(GLenum, GLsizei, const GLvoid *);
GLAPI void glSecondaryColor3b(GLbyte, GLbyte, GLbyte);
GLAPI void glSecondaryColor3bv(const GLbyte *);
GLAPI void glSecondaryColor3d(GLdouble, GLdouble, GLdouble);
GLAPI void glSecondaryColor3dv(const GLdouble *);
GLAPI void glSecondaryColor3f(GLfloat, GLfloat, GLfloat);
GLAPI void glSecondaryColor3fv(const GLfloat *);
GLAPI void glSecondaryColor3i(GLint, GLint, GLint);
GLAPI void glSecondaryColor3iv(const GLint *);
GLAPI void glSecondaryColor3s(GLshort, GLshort, GLshort);
GLAPI void glSecondaryColor3sv(const GLshort *);
GLAPI void glSecondaryColor3ub(GLubyte, GLubyte, GLubyte);
GLAPI void glSecondaryColor3ubv(const GLubyte *);
GLAPI void glSecondaryColor3ui(GLuint, GLuint, GLuint);
GLAPI void glSecondaryColor3uiv(const GLuint *);
GLAPI void glSecondaryColor3us(GLushort, GLushort, GLushort);
GLAPI void glSecondaryColor3usv(const GLushort *);
GLAPI void glSecondaryColorPointer(GLint, GLenum, GLsizei, const GLvoid *);
GLAPI void glWindowPos2d(GLdouble, GLdouble);
GLAPI void glWindowPos2dv(const GLdouble *);
GLAPI void glWindowPos2f(GLfloat, GLfloat);
GLAPI void glWindowPos2fv(const GLfloat *);
GLAPI void glWindowPos2i(GLint, GLint);
GLAPI void glWindowPos2iv(const GLint *);
GLAPI void glWindowPos2s(GLshort, GLshort);
GLAPI void glWindowPos2sv(const GLshort *);
GLAPI void glWindowPos3d(GLdouble, GLdouble, GLdouble);
GLAPI void glWindowPos3dv(const GLdouble *);
GLAPI void glWindowPos3f(GLfloat, GLfloat, GLfloat);
GLAPI void glWindowPos3fv(const GLfloat *);
GLAPI void glWindowPos3i(GLint, GLint, GLint);
GLAPI void glWindowPos3iv(const GLint *);
GLAPI void glWindowPos3s(GLshort, GLshort, GLshort);
GLAPI void glWindowPos3sv(const GLshort *);
GLAPI void glBlendColor(GLclampf, GLclampf, GLclampf, GLclampf);
GLAPI void glBlendEquation(GLenum);
#endif
#endif

#ifndef GL_VERSION_1_5
#define GL_VERSION_1_5 1
#define GL_BUFFER_SIZE 0x8764
#define GL_BUFFER_USAGE 0x8765
#define GL_QUERY_COUNTER_BITS 0x8864
#define GL_CURRENT_QUERY 0x8865
#define GL_QUERY_RESULT 0x8866
#define GL_QUERY_RESULT_AVAILABLE 0x8867
#define GL_ARRAY_BUFFER 0x8892
#define GL_ELEMENT_ARRAY_BUFFER 0x8893
#define GL_ARRAY_BUFFER_BINDING 0x8894
#define GL_ELEMENT_ARRAY_BUFFER_BINDING 0x8895
#define GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING 0x889F
#define GL_READ_ONLY 0x88B8
#define GL_WRITE_ONLY 0x88B9
#define GL_READ_WRITE 0x88BA
#define GL_BUFFER_ACCESS 0x88BB
#define GL_BUFFER_MAPPED 0x88BC
#define GL_BUFFER_MAP_POINTER 0x88BD
#define GL_STREAM_DRAW 0x88E0
#define GL_STREAM_READ 0x88E1
#define GL_STREAM_COPY 0x88E2
#define GL_STATIC_DRAW 0x88E4
#define GL_STATIC_READ 0x88E5
#define GL_STATIC_COPY 0x88E6
#define GL_DYNAMIC_DRAW 0x88E8
#define GL_DYNAMIC_READ 0x88E9
#define GL_DYNAMIC_COPY 0x88EA
#define GL_SAMPLES_PASSED 0x8914
#define GL_SRC1_ALPHA 0x8589
#define GL_VERTEX_ARRAY_BUFFER_BINDING 0x8896
#define GL_NORMAL_ARRAY_BUFFER_BINDING 0x8897
#define GL_COLOR_ARRAY_BUFFER_BINDING 0x8898
#define GL_INDEX_ARRAY_BUFFER_BINDING 0x8899
#define GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING 0x889A
#define GL_EDGE_FLAG_ARRAY_BUFFER_BINDING 0x889B
#define GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING 0x889C
#define GL_FOG_COORDINATE_ARRAY_BUFFER_BINDING 0x889D
#define GL_WEIGHT_ARRAY_BUFFER_BINDING 0x889E
#define GL_FOG_COORD_SRC 0x8450
#define GL_FOG_COORD 0x8451
#define GL_CURRENT_FOG_COORD 0x8453
#define GL_FOG_COORD_ARRAY_TYPE 0x8454
#define GL_FOG_COORD_ARRAY_STRIDE 0x8455
#define GL_FOG_COORD_ARRAY_POINTER 0x8456
#define GL_FOG_COORD_ARRAY 0x8457
#define GL_FOG_COORD_ARRAY_BUFFER_BINDING 0x889D
#define GL_SRC0_RGB 0x8580
#define GL_SRC1_RGB 0x8581
#define GL_SRC2_RGB 0x8582
#define GL_SRC0_ALPHA 0x8588
#define GL_SRC2_ALPHA 0x858A
typedef void (*PFNGLGENQUERIESPROC)(GLsizei, GLuint *);
typedef void (*PFNGLDELETEQUERIESPROC)(GLsizei, const GLuint *);
typedef GLboolean (*PFNGLISQUERYPROC)(GLuint);
typedef void (*PFNGLBEGINQUERYPROC)(GLenum, GLuint);
typedef void (*PFNGLENDQUERYPROC)(GLenum);
typedef void (*PFNGLGETQUERYIVPROC)(GLenum, GLenum, GLint *);
typedef void (*PFNGLGETQUERYOBJECTIVPROC)(GLuint, GLenum, GLint *);
typedef void (*PFNGLGETQUERYOBJECTUIVPROC)(GLuint, GLenum, GLuint *);
typedef void (*PFNGLBINDBUFFERPROC)(GLenum, GLuint);
typedef void (*PFNGLDELETEBUFFERSPROC)(GLsizei, const GLuint *);
typedef void (*PFNGLGENBUFFERSPROC)(GLsizei, GLuint *);
typedef GLboolean (*PFNGLISBUFFERPROC)(GLuint);
typedef void (*PFNGLBUFFERDATAPROC)(GLenum, GLsizeiptr, const GLvoid *, GLenum);
typedef void (*PFNGLBUFFERSUBDATAPROC)(GLenum, GLintptr, GLsizeiptr, const GLvoid *);
typedef void (*PFNGLGETBUFFERSUBDATAPROC)(GLenum, GLintptr, GLsizeiptr, GLvoid *);
typedef GLvoid *(*PFNGLMAPBUFFERPROC)(GLenum, GLenum);
typedef GLboolean (*PFNGLUNMAPBUFFERPROC)(GLenum);
typedef void (*PFNGLGETBUFFERPARAMETERIVPROC)(GLenum, GLenum, GLint *);
typedef void (*PFNGLGETBUFFERPOINTERVPROC)(GLenum, GLenum, GLvoid **);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glGenQueries(GLsizei, GLuint *);
GLAPI void glDeleteQueries(GLsizei, const GLuint *);
GLAPI GLboolean glIsQuery(GLuint);
GLAPI void glBeginQuery(GLenum, GLuint);
GLAPI void glEndQuery(GLenum);
GLAPI void glGetQueryiv(GLenum, GLenum, GLint *);
GLAPI void glGetQueryObjectiv(GLuint, GLenum, GLint *);
GLAPI void glGetQueryObjectuiv(GLuint, GLenum, GLuint *);
GLAPI void glBindBuffer(GLenum, GLuint);
GLAPI void glDeleteBuffers(GLsizei, const GLuint *);
GLAPI void glGenBuffers(GLsizei, GLuint *);
GLAPI GLboolean glIsBuffer(GLuint);
GLAPI void glBufferData(GLenum, GLsizeiptr, const GLvoid *, GLenum);
GLAPI void glBufferSubData(GLenum, GLintptr, GLsizeiptr, const GLvoid *);
GLAPI void glGetBufferSubData(GLenum, GLintptr, GLsizeiptr, GLvoid *);
GLAPI GLvoid *glMapBuffer(GLenum, GLenum);
GLAPI GLboolean glUnmapBuffer(GLenum);
GLAPI void glGetBufferParameteriv(GLenum, GLenum, GLint *);
GLAPI void glGetBufferPointerv(GLenum, GLenum, GLvoid **);
#endif
#endif

#ifndef GL_VERSION_2_0
#define GL_VERSION_2_0 1
#define GL_BLEND_EQUATION_RGB 0x8009
#define GL_VERTEX_ATTRIB_ARRAY_ENABLED 0x8622
#define GL_VERTEX_ATTRIB_ARRAY_SIZE 0x8623
#define GL_VERTEX_ATTRIB_ARRAY_STRIDE 0x8624
#define GL_VERTEX_ATTRIB_ARRAY_TYPE 0x8625
#define GL_CURRENT_VERTEX_ATTRIB 0x8626
#define GL_VERTEX_PROGRAM_POINT_SIZE 0x8642
#define GL_VERTEX_ATTRIB_ARRAY_POINTER 0x8645
#define GL_STENCIL_BACK_FUNC 0x8800
#define GL_STENCIL_BACK_FAIL 0x8801
#define GL_STENCIL_BACK_PASS_DEPTH_FAIL 0x8802
#define GL_STENCIL_BACK_PASS_DEPTH_PASS 0x8803
#define GL_MAX_DRAW_BUFFERS 0x8824
#define GL_DRAW_BUFFER0 0x8825
#define GL_DRAW_BUFFER1 0x8826
#define GL_DRAW_BUFFER2 0x8827
#define GL_DRAW_BUFFER3 0x8828
#define GL_DRAW_BUFFER4 0x8829
#define GL_DRAW_BUFFER5 0x882A
#define GL_DRAW_BUFFER6 0x882B
#define GL_DRAW_BUFFER7 0x882C
#define GL_DRAW_BUFFER8 0x882D
#define GL_DRAW_BUFFER9 0x882E
#define GL_DRAW_BUFFER10 0x882F
#define GL_DRAW_BUFFER11 0x8830
#define GL_DRAW_BUFFER12 0x8831
#define GL_DRAW_BUFFER13 0x8832
#define GL_DRAW_BUFFER14 0x8833
#define GL_DRAW_BUFFER15 0x8834
#define GL_BLEND_EQUATION_ALPHA 0x883D
#define GL_MAX_VERTEX_ATTRIBS 0x8869
#define GL_VERTEX_ATTRIB_ARRAY_NORMALIZED 0x886A
#define GL_MAX_TEXTURE_IMAGE_UNITS 0x8872
#define GL_FRAGMENT_SHADER 0x8B30
#define GL_VERTEX_SHADER 0x8B31
#define GL_MAX_FRAGMENT_UNIFORM_COMPONENTS 0x8B49
#define GL_MAX_VERTEX_UNIFORM_COMPONENTS 0x8B4A
#define GL_MAX_VARYING_FLOATS 0x8B4B
#define GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS 0x8B4C
#define GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS 0x8B4D
#define GL_SHADER_TYPE 0x8B4F
#define GL_FLOAT_VEC2 0x8B50
#define GL_FLOAT_VEC3 0x8B51
#define GL_FLOAT_VEC4 0x8B52
#define GL_INT_VEC2 0x8B53
#define GL_INT_VEC3 0x8B54
#define GL_INT_VEC4 0x8B55
#define GL_BOOL 0x8B56
#define GL_BOOL_VEC2 0x8B57
#define GL_BOOL_VEC3 0x8B58
#define GL_BOOL_VEC4 0x8B59
#define GL_FLOAT_MAT2 0x8B5A
#define GL_FLOAT_MAT3 0x8B5B
#define GL_FLOAT_MAT4 0x8B5C
#define GL_SAMPLER_1D 0x8B5D
#define GL_SAMPLER_2D 0x8B5E
#define GL_SAMPLER_3D 0x8B5F
#define GL_SAMPLER_CUBE 0x8B60
#define GL_SAMPLER_1D_SHADOW 0x8B61
#define GL_SAMPLER_2D_SHADOW 0x8B62
#define GL_DELETE_STATUS 0x8B80
#define GL_COMPILE_STATUS 0x8B81
#define GL_LINK_STATUS 0x8B82
#define GL_VALIDATE_STATUS 0x8B83
#define GL_INFO_LOG_LENGTH 0x8B84
#define GL_ATTACHED_SHADERS 0x8B85
#define GL_ACTIVE_UNIFORMS 0x8B86
#define GL_ACTIVE_UNIFORM_MAX_LENGTH 0x8B87
#define GL_SHADER_SOURCE_LENGTH 0x8B88
#define GL_ACTIVE_ATTRIBUTES 0x8B89
#define GL_ACTIVE_ATTRIBUTE_MAX_LENGTH 0x8B8A
#define GL_FRAGMENT_SHADER_DERIVATIVE_HINT 0x8B8B
#define GL_SHADING_LANGUAGE_VERSION 0x8B8C
#define GL_CURRENT_PROGRAM 0x8B8D
#define GL_POINT_SPRITE_COORD_ORIGIN 0x8CA0
#define GL_LOWER_LEFT 0x8CA1
#define GL_UPPER_LEFT 0x8CA2
#define GL_STENCIL_BACK_REF 0x8CA3
#define GL_STENCIL_BACK_VALUE_MASK 0x8CA4
#define GL_STENCIL_BACK_WRITEMASK 0x8CA5
#define GL_VERTEX_PROGRAM_TWO_SIDE 0x8643
#define GL_POINT_SPRITE 0x8861
#define GL_COORD_REPLACE 0x8862
#define GL_MAX_TEXTURE_COORDS 0x8871
typedef void (*PFNGLBLENDEQUATIONSEPARATEPROC)(GLenum, GLenum);
typedef void (*PFNGLDRAWBUFFERSPROC)(GLsizei, const GLenum *);
typedef void (*PFNGLSTENCILOPSEPARATEPROC)(GLenum, GLenum, GLenum, GLenum);
typedef void (*PFNGLSTENCILFUNCSEPARATEPROC)(GLenum, GLenum, GLint, GLuint);
typedef void (*PFNGLSTENCILMASKSEPARATEPROC)(GLenum, GLuint);
typedef void (*PFNGLATTACHSHADERPROC)(GLuint, GLuint);
typedef void (*PFNGLBINDATTRIBLOCATIONPROC)(GLuint, GLuint, const GLchar *);
typedef void (*PFNGLCOMPILESHADERPROC)(GLuint);
typedef GLuint (*PFNGLCREATEPROGRAMPROC)(void);
typedef GLuint (*PFNGLCREATESHADERPROC)(GLenum);
typedef void (*PFNGLDELETEPROGRAMPROC)(GLuint);
typedef void (*PFNGLDELETESHADERPROC)(GLuint);
typedef void (*PFNGLDETACHSHADERPROC)(GLuint, GLuint);
typedef void (*PFNGLDISABLEVERTEXATTRIBARRAYPROC)(GLuint);
typedef void (*PFNGLENABLEVERTEXATTRIBARRAYPROC)(GLuint);
typedef void (*PFNGLGETACTIVEATTRIBPROC)(GLuint, GLuint, GLsizei, GLsizei *, GLint *, GLenum *, GLchar *);
typedef void (*PFNGLGETACTIVEUNIFORMPROC)(GLuint, GLuint, GLsizei, GLsizei *, GLint *, GLenum *, GLchar *);
typedef void (*PFNGLGETATTACHEDSHADERSPROC)(GLuint, GLsizei, GLsizei *, GLuint *);
typedef GLint (*PFNGLGETATTRIBLOCATIONPROC)(GLuint, const GLchar *);
typedef void (*PFNGLGETPROGRAMIVPROC)(GLuint, GLenum, GLint *);
typedef void (*PFNGLGETPROGRAMINFOLOGPROC)(GLuint, GLsizei, GLsizei *, GLchar *);
typedef void (*PFNGLGETSHADERIVPROC)(GLuint, GLenum, GLint *);
typedef void (*PFNGLGETSHADERINFOLOGPROC)(GLuint, GLsizei, GLsizei *, GLchar *);
typedef void (*PFNGLGETSHADERSOURCEPROC)(GLuint, GLsizei, GLsizei *, GLchar *);
typedef GLint (*PFNGLGETUNIFORMLOCATIONPROC)(GLuint, const GLchar *);
typedef void (*PFNGLGETUNIFORMFVPROC)(GLuint, GLint, GLfloat *);
typedef void (*PFNGLGETUNIFORMIVPROC)(GLuint, GLint, GLint *);
typedef void (*PFNGLGETVERTEXATTRIBDVPROC)(GLuint, GLenum, GLdouble *);
typedef void (*PFNGLGETVERTEXATTRIBFVPROC)(GLuint, GLenum, GLfloat *);
typedef void (*PFNGLGETVERTEXATTRIBIVPROC)(GLuint, GLenum, GLint *);
typedef void (*PFNGLGETVERTEXATTRIBPOINTERVPROC)(GLuint, GLenum, GLvoid **);
typedef GLboolean (*PFNGLISPROGRAMPROC)(GLuint);
typedef GLboolean (*PFNGLISSHADERPROC)(GLuint);
typedef void (*PFNGLLINKPROGRAMPROC)(GLuint);
typedef void (*PFNGLSHADERSOURCEPROC)(GLuint, GLsizei, const GLchar *const *, const GLint *);
typedef void (*PFNGLUSEPROGRAMPROC)(GLuint);
typedef void (*PFNGLUNIFORM1FPROC)(GLint, GLfloat);
typedef void (*PFNGLUNIFORM2FPROC)(GLint, GLfloat, GLfloat);
typedef void (*PFNGLUNIFORM3FPROC)(GLint, GLfloat, GLfloat, GLfloat);
typedef void (*PFNGLUNIFORM4FPROC)(GLint, GLfloat, GLfloat, GLfloat, GLfloat);
typedef void (*PFNGLUNIFORM1IPROC)(GLint, GLint);
typedef void (*PFNGLUNIFORM2IPROC)(GLint, GLint, GLint);
typedef void (*PFNGLUNIFORM3IPROC)(GLint, GLint, GLint, GLint);
typedef void (*PFNGLUNIFORM4IPROC)(GLint, GLint, GLint, GLint, GLint);
typedef void (*PFNGLUNIFORM1FVPROC)(GLint, GLsizei, const GLfloat *);
typedef void (*PFNGLUNIFORM2FVPROC)(GLint, GLsizei, const GLfloat *);
typedef void (*PFNGLUNIFORM3FVPROC)(GLint, GLsizei, const GLfloat *);
typedef void (*PFNGLUNIFORM4FVPROC)(GLint, GLsizei, const GLfloat *);
typedef void (*PFNGLUNIFORM1IVPROC)(GLint, GLsizei, const GLint *);
typedef void (*PFNGLUNIFORM2IVPROC)(GLint, GLsizei, const GLint *);
typedef void (*PFNGLUNIFORM3IVPROC)(GLint, GLsizei, const GLint *);
typedef void (*PFNGLUNIFORM4IVPROC)(GLint, GLsizei, const GLint *);
typedef void (*PFNGLUNIFORMMATRIX2FVPROC)(GLint, GLsizei, GLboolean, const GLfloat *);
typedef void (*PFNGLUNIFORMMATRIX3FVPROC)(GLint, GLsizei, GLboolean, const GLfloat *);
typedef void (*PFNGLUNIFORMMATRIX4FVPROC)(GLint, GLsizei, GLboolean, const GLfloat *);
typedef void (*PFNGLVALIDATEPROGRAMPROC)(GLuint);
typedef void (*PFNGLVERTEXATTRIB1DPROC)(GLuint, GLdouble);
typedef void (*PFNGLVERTEXATTRIB1DVPROC)(GLuint, const GLdouble *);
typedef void (*PFNGLVERTEXATTRIB1FPROC)(GLuint, GLfloat);
typedef void (*PFNGLVERTEXATTRIB1FVPROC)(GLuint, const GLfloat *);
typedef void (*PFNGLVERTEXATTRIB1SPROC)(GLuint, GLshort);
typedef void (*PFNGLVERTEXATTRIB1SVPROC)(GLuint, const GLshort *);
typedef void (*PFNGLVERTEXATTRIB2DPROC)(GLuint, GLdouble, GLdouble);
typedef void (*PFNGLVERTEXATTRIB2DVPROC)(GLuint, const GLdouble *);
typedef void (*PFNGLVERTEXATTRIB2FPROC)(GLuint, GLfloat, GLfloat);
typedef void (*PFNGLVERTEXATTRIB2FVPROC)(GLuint, const GLfloat *);
typedef void (*PFNGLVERTEXATTRIB2SPROC)(GLuint, GLshort, GLshort);
typedef void (*PFNGLVERTEXATTRIB2SVPROC)(GLuint, const GLshort *);
typedef void (*PFNGLVERTEXATTRIB3DPROC)(GLuint, GLdouble, GLdouble, GLdouble);
typedef void (*PFNGLVERTEXATTRIB3DVPROC)(GLuint, const GLdouble *);
typedef void (*PFNGLVERTEXATTRIB3FPROC)(GLuint, GLfloat, GLfloat, GLfloat);
typedef void (*PFNGLVERTEXATTRIB3FVPROC)(GLuint, const GLfloat *);
typedef void (*PFNGLVERTEXATTRIB3SPROC)(GLuint, GLshort, GLshort, GLshort);
typedef void (*PFNGLVERTEXATTRIB3SVPROC)(GLuint, const GLshort *);
typedef void (*PFNGLVERTEXATTRIB4NBVPROC)(GLuint, const GLbyte *);
typedef void (*PFNGLVERTEXATTRIB4NIVPROC)(GLuint, const GLint *);
typedef void (*PFNGLVERTEXATTRIB4NSVPROC)(GLuint, const GLshort *);
typedef void (*PFNGLVERTEXATTRIB4NUBPROC)(GLuint, GLubyte, GLubyte, GLubyte, GLubyte);
typedef void (*PFNGLVERTEXATTRIB4NUBVPROC)(GLuint, const GLubyte *);
typedef void (*PFNGLVERTEXATTRIB4NUIVPROC)(GLuint, const GLuint *);
typedef void (*PFNGLVERTEXATTRIB4NUSVPROC)(GLuint, const GLushort *);
typedef void (*PFNGLVERTEXATTRIB4BVPROC)(GLuint, const GLbyte *);
typedef void (*PFNGLVERTEXATTRIB4DPROC)(GLuint, GLdouble, GLdouble, GLdouble, GLdouble);
typedef void (*PFNGLVERTEXATTRIB4DVPROC)(GLuint, const GLdouble *);
typedef void (*PFNGLVERTEXATTRIB4FPROC)(GLuint, GLfloat, GLfloat, GLfloat, GLfloat);
typedef void (*PFNGLVERTEXATTRIB4FVPROC)(GLuint, const GLfloat *);
typedef void (*PFNGLVERTEXATTRIB4IVPROC)(GLuint, const GLint *);
typedef void (*PFNGLVERTEXATTRIB4SPROC)(GLuint, GLshort, GLshort, GLshort, GLshort);
typedef void (*PFNGLVERTEXATTRIB4SVPROC)(GLuint, const GLshort *);
typedef void (*PFNGLVERTEXATTRIB4UBVPROC)(GLuint, const GLubyte *);
typedef void (*PFNGLVERTEXATTRIB4UIVPROC)(GLuint, const GLuint *);
typedef void (*PFNGLVERTEXATTRIB4USVPROC)(GLuint, const GLushort *);
typedef void (*PFNGLVERTEXATTRIBPOINTERPROC)(GLuint, GLint, GLenum, GLboolean, GLsizei, const GLvoid *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glBlendEquationSeparate(GLenum, GLenum);
GLAPI void glDrawBuffers(GLsizei, const GLenum *);
GLAPI void glStencilOpSeparate(GLenum, GLenum, GLenum, GLenum);
GLAPI void glStencilFuncSeparate(GLenum, GLenum, GLint, GLuint);
GLAPI void glStencilMaskSeparate(GLenum, GLuint);
GLAPI void glAttachShader(GLuint, GLuint);
GLAPI void glBindAttribLocation(GLuint, GLuint, const GLchar *);
GLAPI void glCompileShader(GLuint);
GLAPI GLuint glCreateProgram(void);
GLAPI GLuint glCreateShader(GLenum);
GLAPI void glDeleteProgram(GLuint);
GLAPI void glDeleteShader(GLuint);
GLAPI void glDetachShader(GLuint, GLuint);
GLAPI void glDisableVertexAttribArray(GLuint);
GLAPI void glEnableVertexAttribArray(GLuint);
GLAPI void glGetActiveAttrib(GLuint, GLuint, GLsizei, GLsizei *, GLint *, GLenum *, GLchar *);
GLAPI void glGetActiveUniform(GLuint, GLuint, GLsizei, GLsizei *, GLint *, GLenum *, GLchar *);
GLAPI void glGetAttachedShaders(GLuint, GLsizei, GLsizei *, GLuint *);
GLAPI GLint glGetAttribLocation(GLuint, const GLchar *);
GLAPI void glGetProgramiv(GLuint, GLenum, GLint *);
GLAPI void glGetProgramInfoLog(GLuint, GLsizei, GLsizei *, GLchar *);
GLAPI void glGetShaderiv(GLuint, GLenum, GLint *);
GLAPI void glGetShaderInfoLog(GLuint, GLsizei, GLsizei *, GLchar *);
GLAPI void glGetShaderSource(GLuint, GLsizei, GLsizei *, GLchar *);
GLAPI GLint glGetUniformLocation(GLuint, const GLchar *);
GLAPI void glGetUniformfv(GLuint, GLint, GLfloat *);
GLAPI void glGetUniformiv(GLuint, GLint, GLint *);
GLAPI void glGetVertexAttribdv(GLuint, GLenum, GLdouble *);
GLAPI void glGetVertexAttribfv(GLuint, GLenum, GLfloat *);
GLAPI void glGetVertexAttribiv(GLuint, GLenum, GLint *);
GLAPI void glGetVertexAttribPointerv(GLuint, GLenum, GLvoid **);
GLAPI GLboolean glIsProgram(GLuint);
GLAPI GLboolean glIsShader(GLuint);
GLAPI void glLinkProgram(GLuint);
GLAPI void glShaderSource(GLuint, GLsizei, const GLchar *const *, const GLint *);
GLAPI void glUseProgram(GLuint);
GLAPI void glUniform1f(GLint, GLfloat);
GLAPI void glUniform2f(GLint, GLfloat, GLfloat);
GLAPI void glUniform3f(GLint, GLfloat, GLfloat, GLfloat);
GLAPI void glUniform4f(GLint, GLfloat, GLfloat, GLfloat, GLfloat);
GLAPI void glUniform1i(GLint, GLint);
GLAPI void glUniform2i(GLint, GLint, GLint);
GLAPI void glUniform3i(GLint, GLint, GLint, GLint);
GLAPI void glUniform4i(GLint, GLint, GLint, GLint, GLint);
GLAPI void glUniform1fv(GLint, GLsizei, const GLfloat *);
GLAPI void glUniform2fv(GLint, GLsizei, const GLfloat *);
GLAPI void glUniform3fv(GLint, GLsizei, const GLfloat *);
GLAPI void glUniform4fv(GLint, GLsizei, const GLfloat *);
GLAPI void glUniform1iv(GLint, GLsizei, const GLint *);
GLAPI void glUniform2iv(GLint, GLsizei, const GLint *);
GLAPI void glUniform3iv(GLint, GLsizei, const GLint *);
GLAPI void glUniform4iv(GLint, GLsizei, const GLint *);
GLAPI void glUniformMatrix2fv(GLint, GLsizei, GLboolean, const GLfloat *);
GLAPI void glUniformMatrix3fv(GLint, GLsizei, GLboolean, const GLfloat *);
GLAPI void glUniformMatrix4fv(GLint, GLsizei, GLboolean, const GLfloat *);
GLAPI void glValidateProgram(GLuint);
GLAPI void glVertexAttrib1d(GLuint, GLdouble);
GLAPI void glVertexAttrib1dv(GLuint, const GLdouble *);
GLAPI void glVertexAttrib1f(GLuint, GLfloat);
GLAPI void glVertexAttrib1fv(GLuint, const GLfloat *);
GLAPI void glVertexAttrib1s(GLuint, GLshort);
GLAPI void glVertexAttrib1sv(GLuint, const GLshort *);
GLAPI void glVertexAttrib2d(GLuint, GLdouble, GLdouble);
GLAPI void glVertexAttrib2dv(GLuint, const GLdouble *);
GLAPI void glVertexAttrib2f(GLuint, GLfloat, GLfloat);
GLAPI void glVertexAttrib2fv(GLuint, const GLfloat *);
GLAPI void glVertexAttrib2s(GLuint, GLshort, GLshort);
GLAPI void glVertexAttrib2sv(GLuint, const GLshort *);
GLAPI void glVertexAttrib3d(GLuint, GLdouble, GLdouble, GLdouble);
GLAPI void glVertexAttrib3dv(GLuint, const GLdouble *);
GLAPI void glVertexAttrib3f(GLuint, GLfloat, GLfloat, GLfloat);
GLAPI void glVertexAttrib3fv(GLuint, const GLfloat *);
GLAPI void glVertexAttrib3s(GLuint, GLshort, GLshort, GLshort);
GLAPI void glVertexAttrib3sv(GLuint, const GLshort *);
GLAPI void glVertexAttrib4Nbv(GLuint, const GLbyte *);
GLAPI void glVertexAttrib4Niv(GLuint, const GLint *);
GLAPI void glVertexAttrib4Nsv(GLuint, const GLshort *);
GLAPI void glVertexAttrib4Nub(GLuint, GLubyte, GLubyte, GLubyte, GLubyte);
GLAPI void glVertexAttrib4Nubv(GLuint, const GLubyte *);
GLAPI void glVertexAttrib4Nuiv(GLuint, const GLuint *);
GLAPI void glVertexAttrib4Nusv(GLuint, const GLushort *);
GLAPI void glVertexAttrib4bv(GLuint, const GLbyte *);
GLAPI void glVertexAttrib4d(GLuint, GLdouble, GLdouble, GLdouble, GLdouble);
GLAPI void glVertexAttrib4dv(GLuint, const GLdouble *);
GLAPI void glVertexAttrib4f(GLuint, GLfloat, GLfloat, GLfloat, GLfloat);
GLAPI void glVertexAttrib4fv(GLuint, const GLfloat *);
GLAPI void glVertexAttrib4iv(GLuint, const GLint *);
GLAPI void glVertexAttrib4s(GLuint, GLshort, GLshort, GLshort, GLshort);
GLAPI void glVertexAttrib4sv(GLuint, const GLshort *);
GLAPI void glVertexAttrib4ubv(GLuint, const GLubyte *);
GLAPI void glVertexAttrib4uiv(GLuint, const GLuint *);
GLAPI void glVertexAttrib4usv(GLuint, const GLushort *);
GLAPI void glVertexAttribPointer(GLuint, GLint, GLenum, GLboolean, GLsizei, const GLvoid *);
#endif
#endif

#ifndef GL_VERSION_2_1
#define GL_VERSION_2_1 1
#define GL_PIXEL_PACK_BUFFER 0x88EB
#define GL_PIXEL_UNPACK_BUFFER 0x88EC
#define GL_PIXEL_PACK_BUFFER_BINDING 0x88ED
#define GL_PIXEL_UNPACK_BUFFER_BINDING 0x88EF
#define GL_FLOAT_MAT2x3 0x8B65
#define GL_FLOAT_MAT2x4 0x8B66
#define GL_FLOAT_MAT3x2 0x8B67
#define GL_FLOAT_MAT3x4 0x8B68
#define GL_FLOAT_MAT4x2 0x8B69
#define GL_FLOAT_MAT4x3 0x8B6A
#define GL_SRGB 0x8C40
#define GL_SRGB8 0x8C41
#define GL_SRGB_ALPHA 0x8C42
#define GL_SRGB8_ALPHA8 0x8C43
#define GL_COMPRESSED_SRGB 0x8C48
#define GL_COMPRESSED_SRGB_ALPHA 0x8C49
#define GL_CURRENT_RASTER_SECONDARY_COLOR 0x845F
#define GL_SLUMINANCE_ALPHA 0x8C44
#define GL_SLUMINANCE8_ALPHA8 0x8C45
#define GL_SLUMINANCE 0x8C46
#define GL_SLUMINANCE8 0x8C47
#define GL_COMPRESSED_SLUMINANCE 0x8C4A
#define GL_COMPRESSED_SLUMINANCE_ALPHA 0x8C4B
typedef void (*PFNGLUNIFORMMATRIX2X3FVPROC)(GLint, GLsizei, GLboolean, const GLfloat *);
typedef void (*PFNGLUNIFORMMATRIX3X2FVPROC)(GLint, GLsizei, GLboolean, const GLfloat *);
typedef void (*PFNGLUNIFORMMATRIX2X4FVPROC)(GLint, GLsizei, GLboolean, const GLfloat *);
typedef void (*PFNGLUNIFORMMATRIX4X2FVPROC)(GLint, GLsizei, GLboolean, const GLfloat *);
typedef void (*PFNGLUNIFORMMATRIX3X4FVPROC)(GLint, GLsizei, GLboolean, const GLfloat *);
typedef void (*PFNGLUNIFORMMATRIX4X3FVPROC)(GLint, GLsizei, GLboolean, const GLfloat *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glUniformMatrix2x3fv(GLint, GLsizei, GLboolean, const GLfloat *);
GLAPI void glUniformMatrix3x2fv(GLint, GLsizei, GLboolean, const GLfloat *);
GLAPI void glUniformMatrix2x4fv(GLint, GLsizei, GLboolean, const GLfloat *);
GLAPI void glUniformMatrix4x2fv(GLint, GLsizei, GLboolean, const GLfloat *);
GLAPI void glUniformMatrix3x4fv(GLint, GLsizei, GLboolean, const GLfloat *);
GLAPI void glUniformMatrix4x3fv(GLint, GLsizei, GLboolean, const GLfloat *);
#endif
#endif

#ifndef GL_ARB_debug_output
#define GL_ARB_debug_output 1
#define GL_DEBUG_OUTPUT_SYNCHRONOUS_ARB 0x8242
#define GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH_ARB 0x8243
#define GL_DEBUG_CALLBACK_FUNCTION_ARB 0x8244
#define GL_DEBUG_CALLBACK_USER_PARAM_ARB 0x8245
#define GL_DEBUG_SOURCE_API_ARB 0x8246
#define GL_DEBUG_SOURCE_WINDOW_SYSTEM_ARB 0x8247
#define GL_DEBUG_SOURCE_SHADER_COMPILER_ARB 0x8248
#define GL_DEBUG_SOURCE_THIRD_PARTY_ARB 0x8249
#define GL_DEBUG_SOURCE_APPLICATION_ARB 0x824A
#define GL_DEBUG_SOURCE_OTHER_ARB 0x824B
#define GL_DEBUG_TYPE_ERROR_ARB 0x824C
#define GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR_ARB 0x824D
#define GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR_ARB 0x824E
#define GL_DEBUG_TYPE_PORTABILITY_ARB 0x824F
#define GL_DEBUG_TYPE_PERFORMANCE_ARB 0x8250
#define GL_DEBUG_TYPE_OTHER_ARB 0x8251
#define GL_MAX_DEBUG_MESSAGE_LENGTH_ARB 0x9143
#define GL_MAX_DEBUG_LOGGED_MESSAGES_ARB 0x9144
#define GL_DEBUG_LOGGED_MESSAGES_ARB 0x9145
#define GL_DEBUG_SEVERITY_HIGH_ARB 0x9146
#define GL_DEBUG_SEVERITY_MEDIUM_ARB 0x9147
#define GL_DEBUG_SEVERITY_LOW_ARB 0x9148
typedef void (*PFNGLDEBUGMESSAGECONTROLARBPROC)(GLenum, GLenum, GLenum, GLsizei, const GLuint *, GLboolean);
typedef void (*PFNGLDEBUGMESSAGEINSERTARBPROC)(GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar *);
typedef void (*PFNGLDEBUGMESSAGECALLBACKARBPROC)(GLDEBUGPROC, const GLvoid *);
typedef GLuint (*PFNGLGETDEBUGMESSAGELOGARBPROC)(GLuint, GLsizei, GLenum *, GLenum *, GLuint *, GLenum *, GLsizei *, GLchar *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glDebugMessageControlARB(GLenum, GLenum, GLenum, GLsizei, const GLuint *, GLboolean);
GLAPI void glDebugMessageInsertARB(GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar *);
GLAPI void glDebugMessageCallbackARB(GLDEBUGPROC, const GLvoid *);
GLAPI GLuint glGetDebugMessageLogARB(GLuint, GLsizei, GLenum *, GLenum *, GLuint *, GLenum *, GLsizei *, GLchar *);
#endif
#endif

#ifndef GL_ARB_depth_clamp
#define GL_ARB_depth_clamp 1
#define GL_DEPTH_CLAMP 0x864F
#endif

#ifndef GL_ARB_depth_texture
#define GL_ARB_depth_texture 1
#define GL_DEPTH_COMPONENT16_ARB 0x81A5
#define GL_DEPTH_COMPONENT24_ARB 0x81A6
#define GL_DEPTH_COMPONENT32_ARB 0x81A7
#define GL_TEXTURE_DEPTH_SIZE_ARB 0x884A
#define GL_DEPTH_TEXTURE_MODE_ARB 0x884B
#endif

#ifndef GL_ARB_draw_buffers
#define GL_ARB_draw_buffers 1
#define GL_MAX_DRAW_BUFFERS_ARB 0x8824
#define GL_DRAW_BUFFER0_ARB 0x8825
#define GL_DRAW_BUFFER1_ARB 0x8826
#define GL_DRAW_BUFFER2_ARB 0x8827
#define GL_DRAW_BUFFER3_ARB 0x8828
#define GL_DRAW_BUFFER4_ARB 0x8829
#define GL_DRAW_BUFFER5_ARB 0x882A
#define GL_DRAW_BUFFER6_ARB 0x882B
#define GL_DRAW_BUFFER7_ARB 0x882C
#define GL_DRAW_BUFFER8_ARB 0x882D
#define GL_DRAW_BUFFER9_ARB 0x882E
#define GL_DRAW_BUFFER10_ARB 0x882F
#define GL_DRAW_BUFFER11_ARB 0x8830
#define GL_DRAW_BUFFER12_ARB 0x8831
#define GL_DRAW_BUFFER13_ARB 0x8832
#define GL_DRAW_BUFFER14_ARB 0x8833
#define GL_DRAW_BUFFER15_ARB 0x8834
typedef void (*PFNGLDRAWBUFFERSARBPROC)(GLsizei, const GLenum *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glDrawBuffersARB(GLsizei, const GLenum *);
#endif
#endif

#ifndef GL_ARB_fragment_program
#define GL_ARB_fragment_program 1
#define GL_FRAGMENT_PROGRAM_ARB 0x8804
#define GL_PROGRAM_FORMAT_ASCII_ARB 0x8875
#define GL_PROGRAM_LENGTH_ARB 0x8627
#define GL_PROGRAM_FORMAT_ARB 0x8876
#define GL_PROGRAM_BINDING_ARB 0x8677
#define GL_PROGRAM_INSTRUCTIONS_ARB 0x88A0
#define GL_MAX_PROGRAM_INSTRUCTIONS_ARB 0x88A1
#define GL_PROGRAM_NATIVE_INSTRUCTIONS_ARB 0x88A2
#define GL_MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB 0x88A3
#define GL_PROGRAM_TEMPORARIES_ARB 0x88A4
#define GL_MAX_PROGRAM_TEMPORARIES_ARB 0x88A5
#define GL_PROGRAM_NATIVE_TEMPORARIES_ARB 0x88A6
#define GL_MAX_PROGRAM_NATIVE_TEMPORARIES_ARB 0x88A7
#define GL_PROGRAM_PARAMETERS_ARB 0x88A8
#define GL_MAX_PROGRAM_PARAMETERS_ARB 0x88A9
#define GL_PROGRAM_NATIVE_PARAMETERS_ARB 0x88AA
#define GL_MAX_PROGRAM_NATIVE_PARAMETERS_ARB 0x88AB
#define GL_PROGRAM_ATTRIBS_ARB 0x88AC
#define GL_MAX_PROGRAM_ATTRIBS_ARB 0x88AD
#define GL_PROGRAM_NATIVE_ATTRIBS_ARB 0x88AE
#define GL_MAX_PROGRAM_NATIVE_ATTRIBS_ARB 0x88AF
#define GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB 0x88B4
#define GL_MAX_PROGRAM_ENV_PARAMETERS_ARB 0x88B5
#define GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB 0x88B6
#define GL_PROGRAM_ALU_INSTRUCTIONS_ARB 0x8805
#define GL_PROGRAM_TEX_INSTRUCTIONS_ARB 0x8806
#define GL_PROGRAM_TEX_INDIRECTIONS_ARB 0x8807
#define GL_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB 0x8808
#define GL_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB 0x8809
#define GL_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB 0x880A
#define GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB 0x880B
#define GL_MAX_PROGRAM_TEX_INSTRUCTIONS_ARB 0x880C
#define GL_MAX_PROGRAM_TEX_INDIRECTIONS_ARB 0x880D
#define GL_MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB 0x880E
#define GL_MAX_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB 0x880F
#define GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB 0x8810
#define GL_PROGRAM_STRING_ARB 0x8628
#define GL_PROGRAM_ERROR_POSITION_ARB 0x864B
#define GL_CURRENT_MATRIX_ARB 0x8641
#define GL_TRANSPOSE_CURRENT_MATRIX_ARB 0x88B7
#define GL_CURRENT_MATRIX_STACK_DEPTH_ARB 0x8640
#define GL_MAX_PROGRAM_MATRICES_ARB 0x862F
#define GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB 0x862E
#define GL_MAX_TEXTURE_COORDS_ARB 0x8871
#define GL_MAX_TEXTURE_IMAGE_UNITS_ARB 0x8872
#define GL_PROGRAM_ERROR_STRING_ARB 0x8874
#define GL_MATRIX0_ARB 0x88C0
#define GL_MATRIX1_ARB 0x88C1
#define GL_MATRIX2_ARB 0x88C2
#define GL_MATRIX3_ARB 0x88C3
#define GL_MATRIX4_ARB 0x88C4
#define GL_MATRIX5_ARB 0x88C5
#define GL_MATRIX6_ARB 0x88C6
#define GL_MATRIX7_ARB 0x88C7
#define GL_MATRIX8_ARB 0x88C8
#define GL_MATRIX9_ARB 0x88C9
#define GL_MATRIX10_ARB 0x88CA
#define GL_MATRIX11_ARB 0x88CB
#define GL_MATRIX12_ARB 0x88CC
#define GL_MATRIX13_ARB 0x88CD
#define GL_MATRIX14_ARB 0x88CE
#define GL_MATRIX15_ARB 0x88CF
#define GL_MATRIX16_ARB 0x88D0
#define GL_MATRIX17_ARB 0x88D1
#define GL_MATRIX18_ARB 0x88D2
#define GL_MATRIX19_ARB 0x88D3
#define GL_MATRIX20_ARB 0x88D4
#define GL_MATRIX21_ARB 0x88D5
#define GL_MATRIX22_ARB 0x88D6
#define GL_MATRIX23_ARB 0x88D7
#define GL_MATRIX24_ARB 0x88D8
#define GL_MATRIX25_ARB 0x88D9
#define GL_MATRIX26_ARB 0x88DA
#define GL_MATRIX27_ARB 0x88DB
#define GL_MATRIX28_ARB 0x88DC
#define GL_MATRIX29_ARB 0x88DD
#define GL_MATRIX30_ARB 0x88DE
#define GL_MATRIX31_ARB 0x88DF
typedef void (*PFNGLPROGRAMSTRINGARBPROC)(GLenum, GLenum, GLsizei, const GLvoid *);
typedef void (*PFNGLBINDPROGRAMARBPROC)(GLenum, GLuint);
typedef void (*PFNGLDELETEPROGRAMSARBPROC)(GLsizei, const GLuint *);
typedef void (*PFNGLGENPROGRAMSARBPROC)(GLsizei, GLuint *);
typedef void (*PFNGLPROGRAMENVPARAMETER4DARBPROC)(GLenum, GLuint, GLdouble, GLdouble, GLdouble, GLdouble);
typedef void (*PFNGLPROGRAMENVPARAMETER4DVARBPROC)(GLenum, GLuint, const GLdouble *);
typedef void (*PFNGLPROGRAMENVPARAMETER4FARBPROC)(GLenum, GLuint, GLfloat, GLfloat, GLfloat, GLfloat);
typedef void (*PFNGLPROGRAMENVPARAMETER4FVARBPROC)(GLenum, GLuint, const GLfloat *);
typedef void (*PFNGLPROGRAMLOCALPARAMETER4DARBPROC)(GLenum, GLuint, GLdouble, GLdouble, GLdouble, GLdouble);
typedef void (*PFNGLPROGRAMLOCALPARAMETER4DVARBPROC)(GLenum, GLuint, const GLdouble *);
typedef void (*PFNGLPROGRAMLOCALPARAMETER4FARBPROC)(GLenum, GLuint, GLfloat, GLfloat, GLfloat, GLfloat);
typedef void (*PFNGLPROGRAMLOCALPARAMETER4FVARBPROC)(GLenum, GLuint, const GLfloat *);
typedef void (*PFNGLGETPROGRAMENVPARAMETERDVARBPROC)(GLenum, GLuint, GLdouble *);
typedef void (*PFNGLGETPROGRAMENVPARAMETERFVARBPROC)(GLenum, GLuint, GLfloat *);
typedef void (*PFNGLGETPROGRAMLOCALPARAMETERDVARBPROC)(GLenum, GLuint, GLdouble *);
typedef void (*PFNGLGETPROGRAMLOCALPARAMETERFVARBPROC)(GLenum, GLuint, GLfloat *);
typedef void (*PFNGLGETPROGRAMIVARBPROC)(GLenum, GLenum, GLint *);
typedef void (*PFNGLGETPROGRAMSTRINGARBPROC)(GLenum, GLenum, GLvoid *);
typedef GLboolean (*PFNGLISPROGRAMARBPROC)(GLuint);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glProgramStringARB(GLenum, GLenum, GLsizei, const GLvoid *);
GLAPI void glBindProgramARB(GLenum, GLuint);
GLAPI void glDeleteProgramsARB(GLsizei, const GLuint *);
GLAPI void glGenProgramsARB(GLsizei, GLuint *);
GLAPI void glProgramEnvParameter4dARB(GLenum, GLuint, GLdouble, GLdouble, GLdouble, GLdouble);
GLAPI void glProgramEnvParameter4dvARB(GLenum, GLuint, const GLdouble *);
GLAPI void glProgramEnvParameter4fARB(GLenum, GLuint, GLfloat, GLfloat, GLfloat, GLfloat);
GLAPI void glProgramEnvParameter4fvARB(GLenum, GLuint, const GLfloat *);
GLAPI void glProgramLocalParameter4dARB(GLenum, GLuint, GLdouble, GLdouble, GLdouble, GLdouble);
GLAPI void glProgramLocalParameter4dvARB(GLenum, GLuint, const GLdouble *);
GLAPI void glProgramLocalParameter4fARB(GLenum, GLuint, GLfloat, GLfloat, GLfloat, GLfloat);
GLAPI void glProgramLocalParameter4fvARB(GLenum, GLuint, const GLfloat *);
GLAPI void glGetProgramEnvParameterdvARB(GLenum, GLuint, GLdouble *);
GLAPI void glGetProgramEnvParameterfvARB(GLenum, GLuint, GLfloat *);
GLAPI void glGetProgramLocalParameterdvARB(GLenum, GLuint, GLdouble *);
GLAPI void glGetProgramLocalParameterfvARB(GLenum, GLuint, GLfloat *);
GLAPI void glGetProgramivARB(GLenum, GLenum, GLint *);
GLAPI void glGetProgramStringARB(GLenum, GLenum, GLvoid *);
GLAPI GLboolean glIsProgramARB(GLuint);
#endif
#endif

#ifndef GL_ARB_fragment_program_shadow
#define GL_ARB_fragment_program_shadow 1
#endif

#ifndef GL_ARB_fragment_shader
#define GL_ARB_fragment_shader 1
#define GL_FRAGMENT_SHADER_ARB 0x8B30
#define GL_MAX_FRAGMENT_UNIFORM_COMPONENTS_ARB 0x8B49
#define GL_FRAGMENT_SHADER_DERIVATIVE_HINT_ARB 0x8B8B
#endif

#ifndef GL_ARB_framebuffer_object
#define GL_ARB_framebuffer_object 1
#define GL_INVALID_FRAMEBUFFER_OPERATION 0x0506
#define GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING 0x8210
#define GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE 0x8211
#define GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE 0x8212
#define GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE 0x8213
#define GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE 0x8214
#define GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE 0x8215
#define GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE 0x8216
#define GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE 0x8217
#define GL_FRAMEBUFFER_DEFAULT 0x8218
#define GL_FRAMEBUFFER_UNDEFINED 0x8219
#define GL_DEPTH_STENCIL_ATTACHMENT 0x821A
#define GL_MAX_RENDERBUFFER_SIZE 0x84E8
#define GL_DEPTH_STENCIL 0x84F9
#define GL_UNSIGNED_INT_24_8 0x84FA
#define GL_DEPTH24_STENCIL8 0x88F0
#define GL_TEXTURE_STENCIL_SIZE 0x88F1
#define GL_UNSIGNED_NORMALIZED 0x8C17
#define GL_FRAMEBUFFER_BINDING 0x8CA6
#define GL_DRAW_FRAMEBUFFER_BINDING 0x8CA6
#define GL_RENDERBUFFER_BINDING 0x8CA7
#define GL_READ_FRAMEBUFFER 0x8CA8
#define GL_DRAW_FRAMEBUFFER 0x8CA9
#define GL_READ_FRAMEBUFFER_BINDING 0x8CAA
#define GL_RENDERBUFFER_SAMPLES 0x8CAB
#define GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE 0x8CD0
#define GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME 0x8CD1
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL 0x8CD2
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE 0x8CD3
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER 0x8CD4
#define GL_FRAMEBUFFER_COMPLETE 0x8CD5
#define GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT 0x8CD6
#define GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT 0x8CD7
#define GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER 0x8CDB
#define GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER 0x8CDC
#define GL_FRAMEBUFFER_UNSUPPORTED 0x8CDD
#define GL_MAX_COLOR_ATTACHMENTS 0x8CDF
#define GL_COLOR_ATTACHMENT0 0x8CE0
#define GL_COLOR_ATTACHMENT1 0x8CE1
#define GL_COLOR_ATTACHMENT2 0x8CE2
#define GL_COLOR_ATTACHMENT3 0x8CE3
#define GL_COLOR_ATTACHMENT4 0x8CE4
#define GL_COLOR_ATTACHMENT5 0x8CE5
#define GL_COLOR_ATTACHMENT6 0x8CE6
#define GL_COLOR_ATTACHMENT7 0x8CE7
#define GL_COLOR_ATTACHMENT8 0x8CE8
#define GL_COLOR_ATTACHMENT9 0x8CE9
#define GL_COLOR_ATTACHMENT10 0x8CEA
#define GL_COLOR_ATTACHMENT11 0x8CEB
#define GL_COLOR_ATTACHMENT12 0x8CEC
#define GL_COLOR_ATTACHMENT13 0x8CED
#define GL_COLOR_ATTACHMENT14 0x8CEE
#define GL_COLOR_ATTACHMENT15 0x8CEF
#define GL_DEPTH_ATTACHMENT 0x8D00
#define GL_STENCIL_ATTACHMENT 0x8D20
#define GL_FRAMEBUFFER 0x8D40
#define GL_RENDERBUFFER 0x8D41
#define GL_RENDERBUFFER_WIDTH 0x8D42
#define GL_RENDERBUFFER_HEIGHT 0x8D43
#define GL_RENDERBUFFER_INTERNAL_FORMAT 0x8D44
#define GL_STENCIL_INDEX1 0x8D46
#define GL_STENCIL_INDEX4 0x8D47
#define GL_STENCIL_INDEX8 0x8D48
#define GL_STENCIL_INDEX16 0x8D49
#define GL_RENDERBUFFER_RED_SIZE 0x8D50
#define GL_RENDERBUFFER_GREEN_SIZE 0x8D51
#define GL_RENDERBUFFER_BLUE_SIZE 0x8D52
#define GL_RENDERBUFFER_ALPHA_SIZE 0x8D53
#define GL_RENDERBUFFER_DEPTH_SIZE 0x8D54
#define GL_RENDERBUFFER_STENCIL_SIZE 0x8D55
#define GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE 0x8D56
#define GL_MAX_SAMPLES 0x8D57
#define GL_INDEX 0x8222
typedef GLboolean (*PFNGLISRENDERBUFFERPROC)(GLuint);
typedef void (*PFNGLBINDRENDERBUFFERPROC)(GLenum, GLuint);
typedef void (*PFNGLDELETERENDERBUFFERSPROC)(GLsizei, const GLuint *);
typedef void (*PFNGLGENRENDERBUFFERSPROC)(GLsizei, GLuint *);
typedef void (*PFNGLRENDERBUFFERSTORAGEPROC)(GLenum, GLenum, GLsizei, GLsizei);
typedef void (*PFNGLGETRENDERBUFFERPARAMETERIVPROC)(GLenum, GLenum, GLint *);
typedef GLboolean (*PFNGLISFRAMEBUFFERPROC)(GLuint);
typedef void (*PFNGLBINDFRAMEBUFFERPROC)(GLenum, GLuint);
typedef void (*PFNGLDELETEFRAMEBUFFERSPROC)(GLsizei, const GLuint *);
typedef void (*PFNGLGENFRAMEBUFFERSPROC)(GLsizei, GLuint *);
typedef GLenum (*PFNGLCHECKFRAMEBUFFERSTATUSPROC)(GLenum);
typedef void (*PFNGLFRAMEBUFFERTEXTURE1DPROC)(GLenum, GLenum, GLenum, GLuint, GLint);
typedef void (*PFNGLFRAMEBUFFERTEXTURE2DPROC)(GLenum, GLenum, GLenum, GLuint, GLint);
typedef void (*PFNGLFRAMEBUFFERTEXTURE3DPROC)(GLenum, GLenum, GLenum, GLuint, GLint, GLint);
typedef void (*PFNGLFRAMEBUFFERRENDERBUFFERPROC)(GLenum, GLenum, GLenum, GLuint);
typedef void (*PFNGLGETFRAMEBUFFERATTACHMENTPARAMETERIVPROC)(GLenum, GLenum, GLenum, GLint *);
typedef void (*PFNGLGENERATEMIPMAPPROC)(GLenum);
typedef void (*PFNGLBLITFRAMEBUFFERPROC)(GLint, GLint, GLint, GLint, GLint, GLint, GLint, GLint, GLbitfield, GLenum);
typedef void (*PFNGLRENDERBUFFERSTORAGEMULTISAMPLEPROC)(GLenum, GLsizei, GLenum, GLsizei, GLsizei);
typedef void (*PFNGLFRAMEBUFFERTEXTURELAYERPROC)(GLenum, GLenum, GLuint, GLint, GLint);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI GLboolean glIsRenderbuffer(GLuint);
GLAPI void glBindRenderbuffer(GLenum, GLuint);
GLAPI void glDeleteRenderbuffers(GLsizei, const GLuint *);
GLAPI void glGenRenderbuffers(GLsizei, GLuint *);
GLAPI void glRenderbufferStorage(GLenum, GLenum, GLsizei, GLsizei);
GLAPI void glGetRenderbufferParameteriv(GLenum, GLenum, GLint *);
GLAPI GLboolean glIsFramebuffer(GLuint);
GLAPI void glBindFramebuffer(GLenum, GLuint);
GLAPI void glDeleteFramebuffers(GLsizei, const GLuint *);
GLAPI void glGenFramebuffers(GLsizei, GLuint *);
GLAPI GLenum glCheckFramebufferStatus(GLenum);
GLAPI void glFramebufferTexture1D(GLenum, GLenum, GLenum, GLuint, GLint);
GLAPI void glFramebufferTexture2D(GLenum, GLenum, GLenum, GLuint, GLint);
GLAPI void glFramebufferTexture3D(GLenum, GLenum, GLenum, GLuint, GLint, GLint);
GLAPI void glFramebufferRenderbuffer(GLenum, GLenum, GLenum, GLuint);
GLAPI void glGetFramebufferAttachmentParameteriv(GLenum, GLenum, GLenum, GLint *);
GLAPI void glGenerateMipmap(GLenum);
GLAPI void glBlitFramebuffer(GLint, GLint, GLint, GLint, GLint, GLint, GLint, GLint, GLbitfield, GLenum);
GLAPI void glRenderbufferStorageMultisample(GLenum, GLsizei, GLenum, GLsizei, GLsizei);
GLAPI void glFramebufferTextureLayer(GLenum, GLenum, GLuint, GLint, GLint);
#endif
#endif

#ifndef GL_ARB_map_buffer_range
#define GL_ARB_map_buffer_range 1
#define GL_MAP_READ_BIT 0x0001
#define GL_MAP_WRITE_BIT 0x0002
#define GL_MAP_INVALIDATE_RANGE_BIT 0x0004
#define GL_MAP_INVALIDATE_BUFFER_BIT 0x0008
#define GL_MAP_FLUSH_EXPLICIT_BIT 0x0010
#define GL_MAP_UNSYNCHRONIZED_BIT 0x0020
typedef GLvoid *(*PFNGLMAPBUFFERRANGEPROC)(GLenum, GLintptr, GLsizeiptr, GLbitfield);
typedef void (*PFNGLFLUSHMAPPEDBUFFERRANGEPROC)(GLenum, GLintptr, GLsizeiptr);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI GLvoid *glMapBufferRange(GLenum, GLintptr, GLsizeiptr, GLbitfield);
GLAPI void glFlushMappedBufferRange(GLenum, GLintptr, GLsizeiptr);
#endif
#endif

#ifndef GL_ARB_multisample
#define GL_ARB_multisample 1
#define GL_MULTISAMPLE_ARB 0x809D
#define GL_SAMPLE_ALPHA_TO_COVERAGE_ARB 0x809E
#define GL_SAMPLE_ALPHA_TO_ONE_ARB 0x809F
#define GL_SAMPLE_COVERAGE_ARB 0x80A0
#define GL_SAMPLE_BUFFERS_ARB 0x80A8
#define GL_SAMPLES_ARB 0x80A9
#define GL_SAMPLE_COVERAGE_VALUE_ARB 0x80AA
#define GL_SAMPLE_COVERAGE_INVERT_ARB 0x80AB
#define GL_MULTISAMPLE_BIT_ARB 0x20000000
typedef void (*PFNGLSAMPLECOVERAGEARBPROC)(GLclampf, GLboolean);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glSampleCoverageARB(GLclampf, GLboolean);
#endif
#endif

#ifndef GL_ARB_occlusion_query
#define GL_ARB_occlusion_query 1
#define GL_QUERY_COUNTER_BITS_ARB 0x8864
#define GL_CURRENT_QUERY_ARB 0x8865
#define GL_QUERY_RESULT_ARB 0x8866
#define GL_QUERY_RESULT_AVAILABLE_ARB 0x8867
#define GL_SAMPLES_PASSED_ARB 0x8914
typedef void (*PFNGLGENQUERIESARBPROC)(GLsizei, GLuint *);
typedef void (*PFNGLDELETEQUERIESARBPROC)(GLsizei, const GLuint *);
typedef GLboolean (*PFNGLISQUERYARBPROC)(GLuint);
typedef void (*PFNGLBEGINQUERYARBPROC)(GLenum, GLuint);
typedef void (*PFNGLENDQUERYARBPROC)(GLenum);
typedef void (*PFNGLGETQUERYIVARBPROC)(GLenum, GLenum, GLint *);
typedef void (*PFNGLGETQUERYOBJECTIVARBPROC)(GLuint, GLenum, GLint *);
typedef void (*PFNGLGETQUERYOBJECTUIVARBPROC)(GLuint, GLenum, GLuint *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glGenQueriesARB(GLsizei, GLuint *);
GLAPI void glDeleteQueriesARB(GLsizei, const GLuint *);
GLAPI GLboolean glIsQueryARB(GLuint);
GLAPI void glBeginQueryARB(GLenum, GLuint);
GLAPI void glEndQueryARB(GLenum);
GLAPI void glGetQueryivARB(GLenum, GLenum, GLint *);
GLAPI void glGetQueryObjectivARB(GLuint, GLenum, GLint *);
GLAPI void glGetQueryObjectuivARB(GLuint, GLenum, GLuint *);
#endif
#endif

#ifndef GL_ARB_pixel_buffer_object
#define GL_ARB_pixel_buffer_object 1
#define GL_PIXEL_PACK_BUFFER_ARB 0x88EB
#define GL_PIXEL_UNPACK_BUFFER_ARB 0x88EC
#define GL_PIXEL_PACK_BUFFER_BINDING_ARB 0x88ED
#define GL_PIXEL_UNPACK_BUFFER_BINDING_ARB 0x88EF
#endif

#ifndef GL_ARB_point_parameters
#define GL_ARB_point_parameters 1
#define GL_POINT_SIZE_MIN_ARB 0x8126
#define GL_POINT_SIZE_MAX_ARB 0x8127
#define GL_POINT_FADE_THRESHOLD_SIZE_ARB 0x8128
#define GL_POINT_DISTANCE_ATTENUATION_ARB 0x8129
typedef void (*PFNGLPOINTPARAMETERFARBPROC)(GLenum, GLfloat);
typedef void (*PFNGLPOINTPARAMETERFVARBPROC)(GLenum, const GLfloat *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glPointParameterfARB(GLenum, GLfloat);
GLAPI void glPointParameterfvARB(GLenum, const GLfloat *);
#endif
#endif

#ifndef GL_ARB_point_sprite
#define GL_ARB_point_sprite 1
#define GL_POINT_SPRITE_ARB 0x8861
#define GL_COORD_REPLACE_ARB 0x8862
#endif

#ifndef GL_ARB_shader_objects
#define GL_ARB_shader_objects 1
#define GL_PROGRAM_OBJECT_ARB 0x8B40
#define GL_SHADER_OBJECT_ARB 0x8B48
#define GL_OBJECT_TYPE_ARB 0x8B4E
#define GL_OBJECT_SUBTYPE_ARB 0x8B4F
#define GL_FLOAT_VEC2_ARB 0x8B50
#define GL_FLOAT_VEC3_ARB 0x8B51
#define GL_FLOAT_VEC4_ARB 0x8B52
#define GL_INT_VEC2_ARB 0x8B53
#define GL_INT_VEC3_ARB 0x8B54
#define GL_INT_VEC4_ARB 0x8B55
#define GL_BOOL_ARB 0x8B56
#define GL_BOOL_VEC2_ARB 0x8B57
#define GL_BOOL_VEC3_ARB 0x8B58
#define GL_BOOL_VEC4_ARB 0x8B59
#define GL_FLOAT_MAT2_ARB 0x8B5A
#define GL_FLOAT_MAT3_ARB 0x8B5B
#define GL_FLOAT_MAT4_ARB 0x8B5C
#define GL_SAMPLER_1D_ARB 0x8B5D
#define GL_SAMPLER_2D_ARB 0x8B5E
#define GL_SAMPLER_3D_ARB 0x8B5F
#define GL_SAMPLER_CUBE_ARB 0x8B60
#define GL_SAMPLER_1D_SHADOW_ARB 0x8B61
#define GL_SAMPLER_2D_SHADOW_ARB 0x8B62
#define GL_SAMPLER_2D_RECT_ARB 0x8B63
#define GL_SAMPLER_2D_RECT_SHADOW_ARB 0x8B64
#define GL_OBJECT_DELETE_STATUS_ARB 0x8B80
#define GL_OBJECT_COMPILE_STATUS_ARB 0x8B81
#define GL_OBJECT_LINK_STATUS_ARB 0x8B82
#define GL_OBJECT_VALIDATE_STATUS_ARB 0x8B83
#define GL_OBJECT_INFO_LOG_LENGTH_ARB 0x8B84
#define GL_OBJECT_ATTACHED_OBJECTS_ARB 0x8B85
#define GL_OBJECT_ACTIVE_UNIFORMS_ARB 0x8B86
#define GL_OBJECT_ACTIVE_UNIFORM_MAX_LENGTH_ARB 0x8B87
#define GL_OBJECT_SHADER_SOURCE_LENGTH_ARB 0x8B88
typedef void (*PFNGLDELETEOBJECTARBPROC)(GLuint);
typedef GLuint (*PFNGLGETHANDLEARBPROC)(GLenum);
typedef void (*PFNGLDETACHOBJECTARBPROC)(GLuint, GLuint);
typedef GLuint (*PFNGLCREATESHADEROBJECTARBPROC)(GLenum);
typedef void (*PFNGLSHADERSOURCEARBPROC)(GLuint, GLsizei, const GLchar *const *, const GLint *);
typedef void (*PFNGLCOMPILESHADERARBPROC)(GLuint);
typedef GLuint (*PFNGLCREATEPROGRAMOBJECTARBPROC)(void);
typedef void (*PFNGLATTACHOBJECTARBPROC)(GLuint, GLuint);
typedef void (*PFNGLLINKPROGRAMARBPROC)(GLuint);
typedef void (*PFNGLUSEPROGRAMOBJECTARBPROC)(GLuint);
typedef void (*PFNGLVALIDATEPROGRAMARBPROC)(GLuint);
typedef void (*PFNGLUNIFORM1FARBPROC)(GLint, GLfloat);
typedef void (*PFNGLUNIFORM2FARBPROC)(GLint, GLfloat, GLfloat);
typedef void (*PFNGLUNIFORM3FARBPROC)(GLint, GLfloat, GLfloat, GLfloat);
typedef void (*PFNGLUNIFORM4FARBPROC)(GLint, GLfloat, GLfloat, GLfloat, GLfloat);
typedef void (*PFNGLUNIFORM1IARBPROC)(GLint, GLint);
typedef void (*PFNGLUNIFORM2IARBPROC)(GLint, GLint, GLint);
typedef void (*PFNGLUNIFORM3IARBPROC)(GLint, GLint, GLint, GLint);
typedef void (*PFNGLUNIFORM4IARBPROC)(GLint, GLint, GLint, GLint, GLint);
typedef void (*PFNGLUNIFORM1FVARBPROC)(GLint, GLsizei, const GLfloat *);
typedef void (*PFNGLUNIFORM2FVARBPROC)(GLint, GLsizei, const GLfloat *);
typedef void (*PFNGLUNIFORM3FVARBPROC)(GLint, GLsizei, const GLfloat *);
typedef void (*PFNGLUNIFORM4FVARBPROC)(GLint, GLsizei, const GLfloat *);
typedef void (*PFNGLUNIFORM1IVARBPROC)(GLint, GLsizei, const GLint *);
typedef void (*PFNGLUNIFORM2IVARBPROC)(GLint, GLsizei, const GLint *);
typedef void (*PFNGLUNIFORM3IVARBPROC)(GLint, GLsizei, const GLint *);
typedef void (*PFNGLUNIFORM4IVARBPROC)(GLint, GLsizei, const GLint *);
typedef void (*PFNGLUNIFORMMATRIX2FVARBPROC)(GLint, GLsizei, GLboolean, const GLfloat *);
typedef void (*PFNGLUNIFORMMATRIX3FVARBPROC)(GLint, GLsizei, GLboolean, const GLfloat *);
typedef void (*PFNGLUNIFORMMATRIX4FVARBPROC)(GLint, GLsizei, GLboolean, const GLfloat *);
typedef void (*PFNGLGETOBJECTPARAMETERFVARBPROC)(GLuint, GLenum, GLfloat *);
typedef void (*PFNGLGETOBJECTPARAMETERIVARBPROC)(GLuint, GLenum, GLint *);
typedef void (*PFNGLGETINFOLOGARBPROC)(GLuint, GLsizei, GLsizei *, GLchar *);
typedef void (*PFNGLGETATTACHEDOBJECTSARBPROC)(GLuint, GLsizei, GLsizei *, GLuint *);
typedef GLint (*PFNGLGETUNIFORMLOCATIONARBPROC)(GLuint, const GLchar *);
typedef void (*PFNGLGETACTIVEUNIFORMARBPROC)(GLuint, GLuint, GLsizei, GLsizei *, GLint *, GLenum *, GLchar *);
typedef void (*PFNGLGETUNIFORMFVARBPROC)(GLuint, GLint, GLfloat *);
typedef void (*PFNGLGETUNIFORMIVARBPROC)(GLuint, GLint, GLint *);
typedef void (*PFNGLGETSHADERSOURCEARBPROC)(GLuint, GLsizei, GLsizei *, GLchar *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glDeleteObjectARB(GLuint);
GLAPI GLuint glGetHandleARB(GLenum);
GLAPI void glDetachObjectARB(GLuint, GLuint);
GLAPI GLuint glCreateShaderObjectARB(GLenum);
GLAPI void glShaderSourceARB(GLuint, GLsizei, const GLchar *const *, const GLint *);
GLAPI void glCompileShaderARB(GLuint);
GLAPI GLuint glCreateProgramObjectARB(void);
GLAPI void glAttachObjectARB(GLuint, GLuint);
GLAPI void glLinkProgramARB(GLuint);
GLAPI void glUseProgramObjectARB(GLuint);
GLAPI void glValidateProgramARB(GLuint);
GLAPI void glUniform1fARB(GLint, GLfloat);
GLAPI void glUniform2fARB(GLint, GLfloat, GLfloat);
GLAPI void glUniform3fARB(GLint, GLfloat, GLfloat, GLfloat);
GLAPI void glUniform4fARB(GLint, GLfloat, GLfloat, GLfloat, GLfloat);
GLAPI void glUniform1iARB(GLint, GLint);
GLAPI void glUniform2iARB(GLint, GLint, GLint);
GLAPI void glUniform3iARB(GLint, GLint, GLint, GLint);
GLAPI void glUniform4iARB(GLint, GLint, GLint, GLint, GLint);
GLAPI void glUniform1fvARB(GLint, GLsizei, const GLfloat *);
GLAPI void glUniform2fvARB(GLint, GLsizei, const GLfloat *);
GLAPI void glUniform3fvARB(GLint, GLsizei, const GLfloat *);
GLAPI void glUniform4fvARB(GLint, GLsizei, const GLfloat *);
GLAPI void glUniform1ivARB(GLint, GLsizei, const GLint *);
GLAPI void glUniform2ivARB(GLint, GLsizei, const GLint *);
GLAPI void glUniform3ivARB(GLint, GLsizei, const GLint *);
GLAPI void glUniform4ivARB(GLint, GLsizei, const GLint *);
GLAPI void glUniformMatrix2fvARB(GLint, GLsizei, GLboolean, const GLfloat *);
GLAPI void glUniformMatrix3fvARB(GLint, GLsizei, GLboolean, const GLfloat *);
GLAPI void glUniformMatrix4fvARB(GLint, GLsizei, GLboolean, const GLfloat *);
GLAPI void glGetObjectParameterfvARB(GLuint, GLenum, GLfloat *);
GLAPI void glGetObjectParameterivARB(GLuint, GLenum, GLint *);
GLAPI void glGetInfoLogARB(GLuint, GLsizei, GLsizei *, GLchar *);
GLAPI void glGetAttachedObjectsARB(GLuint, GLsizei, GLsizei *, GLuint *);
GLAPI GLint glGetUniformLocationARB(GLuint, const GLchar *);
GLAPI void glGetActiveUniformARB(GLuint, GLuint, GLsizei, GLsizei *, GLint *, GLenum *, GLchar *);
GLAPI void glGetUniformfvARB(GLuint, GLint, GLfloat *);
GLAPI void glGetUniformivARB(GLuint, GLint, GLint *);
GLAPI void glGetShaderSourceARB(GLuint, GLsizei, GLsizei *, GLchar *);
#endif
#endif

#ifndef GL_ARB_shader_texture_lod
#define GL_ARB_shader_texture_lod 1
#endif

#ifndef GL_ARB_shading_language_100
#define GL_ARB_shading_language_100 1
#define GL_SHADING_LANGUAGE_VERSION_ARB 0x8B8C
#endif

#ifndef GL_ARB_shadow
#define GL_ARB_shadow 1
#define GL_TEXTURE_COMPARE_MODE_ARB 0x884C
#define GL_TEXTURE_COMPARE_FUNC_ARB 0x884D
#define GL_COMPARE_R_TO_TEXTURE_ARB 0x884E
#endif

#ifndef GL_ARB_sync
#define GL_ARB_sync 1
#define GL_MAX_SERVER_WAIT_TIMEOUT 0x9111
#define GL_OBJECT_TYPE 0x9112
#define GL_SYNC_CONDITION 0x9113
#define GL_SYNC_STATUS 0x9114
#define GL_SYNC_FLAGS 0x9115
#define GL_SYNC_FENCE 0x9116
#define GL_SYNC_GPU_COMMANDS_COMPLETE 0x9117
#define GL_UNSIGNALED 0x9118
#define GL_SIGNALED 0x9119
#define GL_ALREADY_SIGNALED 0x911A
#define GL_TIMEOUT_EXPIRED 0x911B
#define GL_CONDITION_SATISFIED 0x911C
#define GL_WAIT_FAILED 0x911D
#define GL_SYNC_FLUSH_COMMANDS_BIT 0x00000001
#define GL_TIMEOUT_IGNORED 0xFFFFFFFFFFFFFFFF
typedef GLsync (*PFNGLFENCESYNCPROC)(GLenum, GLbitfield);
typedef GLboolean (*PFNGLISSYNCPROC)(GLsync);
typedef void (*PFNGLDELETESYNCPROC)(GLsync);
typedef GLenum (*PFNGLCLIENTWAITSYNCPROC)(GLsync, GLbitfield, GLuint64);
typedef void (*PFNGLWAITSYNCPROC)(GLsync, GLbitfield, GLuint64);
typedef void (*PFNGLGETINTEGER64VPROC)(GLenum, GLint64 *);
typedef void (*PFNGLGETSYNCIVPROC)(GLsync, GLenum, GLsizei, GLsizei *, GLint *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI GLsync glFenceSync(GLenum, GLbitfield);
GLAPI GLboolean glIsSync(GLsync);
GLAPI void glDeleteSync(GLsync);
GLAPI GLenum glClientWaitSync(GLsync, GLbitfield, GLuint64);
GLAPI void glWaitSync(GLsync, GLbitfield, GLuint64);
GLAPI void glGetInteger64v(GLenum, GLint64 *);
GLAPI void glGetSynciv(GLsync, GLenum, GLsizei, GLsizei *, GLint *);
#endif
#endif

#ifndef GL_ARB_texture_border_clamp
#define GL_ARB_texture_border_clamp 1
#define GL_CLAMP_TO_BORDER_ARB 0x812D
#endif

#ifndef GL_ARB_texture_compression
#define GL_ARB_texture_compression 1
#define GL_COMPRESSED_ALPHA_ARB 0x84E9
#define GL_COMPRESSED_LUMINANCE_ARB 0x84EA
#define GL_COMPRESSED_LUMINANCE_ALPHA_ARB 0x84EB
#define GL_COMPRESSED_INTENSITY_ARB 0x84EC
#define GL_COMPRESSED_RGB_ARB 0x84ED
#define GL_COMPRESSED_RGBA_ARB 0x84EE
#define GL_TEXTURE_COMPRESSION_HINT_ARB 0x84EF
#define GL_TEXTURE_COMPRESSED_IMAGE_SIZE_ARB 0x86A0
#define GL_TEXTURE_COMPRESSED_ARB 0x86A1
#define GL_NUM_COMPRESSED_TEXTURE_FORMATS_ARB 0x86A2
#define GL_COMPRESSED_TEXTURE_FORMATS_ARB 0x86A3
typedef void (*PFNGLCOMPRESSEDTEXIMAGE3DARBPROC)(GLenum, GLint, GLenum, GLsizei, GLsizei, GLsizei, GLint, GLsizei, const GLvoid *);
typedef void (*PFNGLCOMPRESSEDTEXIMAGE2DARBPROC)(GLenum, GLint, GLenum, GLsizei, GLsizei, GLint, GLsizei, const GLvoid *);
typedef void (*PFNGLCOMPRESSEDTEXIMAGE1DARBPROC)(GLenum, GLint, GLenum, GLsizei, GLint, GLsizei, const GLvoid *);
typedef void (*PFNGLCOMPRESSEDTEXSUBIMAGE3DARBPROC)(GLenum, GLint, GLint, GLint, GLint, GLsizei, GLsizei, GLsizei, GLenum, GLsizei, const GLvoid *);
typedef void (*PFNGLCOMPRESSEDTEXSUBIMAGE2DARBPROC)(GLenum, GLint, GLint, GLint, GLsizei, GLsizei, GLenum, GLsizei, const GLvoid *);
typedef void (*PFNGLCOMPRESSEDTEXSUBIMAGE1DARBPROC)(GLenum, GLint, GLint, GLsizei, GLenum, GLsizei, const GLvoid *);
typedef void (*PFNGLGETCOMPRESSEDTEXIMAGEARBPROC)(GLenum, GLint, GLvoid *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glCompressedTexImage3DARB(GLenum, GLint, GLenum, GLsizei, GLsizei, GLsizei, GLint, GLsizei, const GLvoid *);
GLAPI void glCompressedTexImage2DARB(GLenum, GLint, GLenum, GLsizei, GLsizei, GLint, GLsizei, const GLvoid *);
GLAPI void glCompressedTexImage1DARB(GLenum, GLint, GLenum, GLsizei, GLint, GLsizei, const GLvoid *);
GLAPI void glCompressedTexSubImage3DARB(GLenum, GLint, GLint, GLint, GLint, GLsizei, GLsizei, GLsizei, GLenum, GLsizei, const GLvoid *);
GLAPI void glCompressedTexSubImage2DARB(GLenum, GLint, GLint, GLint, GLsizei, GLsizei, GLenum, GLsizei, const GLvoid *);
GLAPI void glCompressedTexSubImage1DARB(GLenum, GLint, GLint, GLsizei, GLenum, GLsizei, const GLvoid *);
GLAPI void glGetCompressedTexImageARB(GLenum, GLint, GLvoid *);
#endif
#endif

#ifndef GL_ARB_texture_cube_map
#define GL_ARB_texture_cube_map 1
#define GL_NORMAL_MAP_ARB 0x8511
#define GL_REFLECTION_MAP_ARB 0x8512
#define GL_TEXTURE_CUBE_MAP_ARB 0x8513
#define GL_TEXTURE_BINDING_CUBE_MAP_ARB 0x8514
#define GL_TEXTURE_CUBE_MAP_POSITIVE_X_ARB 0x8515
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_X_ARB 0x8516
#define GL_TEXTURE_CUBE_MAP_POSITIVE_Y_ARB 0x8517
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_Y_ARB 0x8518
#define GL_TEXTURE_CUBE_MAP_POSITIVE_Z_ARB 0x8519
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_Z_ARB 0x851A
#define GL_PROXY_TEXTURE_CUBE_MAP_ARB 0x851B
#define GL_MAX_CUBE_MAP_TEXTURE_SIZE_ARB 0x851C
#endif

#ifndef GL_ARB_texture_env_add
#define GL_ARB_texture_env_add 1
#endif

#ifndef GL_ARB_texture_env_combine
#define GL_ARB_texture_env_combine 1
#define GL_COMBINE_ARB 0x8570
#define GL_COMBINE_RGB_ARB 0x8571
#define GL_COMBINE_ALPHA_ARB 0x8572
#define GL_SOURCE0_RGB_ARB 0x8580
#define GL_SOURCE1_RGB_ARB 0x8581
#define GL_SOURCE2_RGB_ARB 0x8582
#define GL_SOURCE0_ALPHA_ARB 0x8588
#define GL_SOURCE1_ALPHA_ARB 0x8589
#define GL_SOURCE2_ALPHA_ARB 0x858A
#define GL_OPERAND0_RGB_ARB 0x8590
#define GL_OPERAND1_RGB_ARB 0x8591
#define GL_OPERAND2_RGB_ARB 0x8592
#define GL_OPERAND0_ALPHA_ARB 0x8598
#define GL_OPERAND1_ALPHA_ARB 0x8599
#define GL_OPERAND2_ALPHA_ARB 0x859A
#define GL_RGB_SCALE_ARB 0x8573
#define GL_ADD_SIGNED_ARB 0x8574
#define GL_INTERPOLATE_ARB 0x8575
#define GL_SUBTRACT_ARB 0x84E7
#define GL_CONSTANT_ARB 0x8576
#define GL_PRIMARY_COLOR_ARB 0x8577
#define GL_PREVIOUS_ARB 0x8578
#endif

#ifndef GL_ARB_texture_env_crossbar
#define GL_ARB_texture_env_crossbar 1
#endif

#ifndef GL_ARB_texture_env_dot3
#define GL_ARB_texture_env_dot3 1
#define GL_DOT3_RGB_ARB 0x86AE
#define GL_DOT3_RGBA_ARB 0x86AF
#endif

#ifndef GL_ARB_texture_mirrored_repeat
#define GL_ARB_texture_mirrored_repeat 1
#define GL_MIRRORED_REPEAT_ARB 0x8370
#endif

#ifndef GL_ARB_texture_non_power_of_two
#define GL_ARB_texture_non_power_of_two 1
#endif

#ifndef GL_ARB_texture_rectangle
#define GL_ARB_texture_rectangle 1
#define GL_TEXTURE_RECTANGLE_ARB 0x84F5
#define GL_TEXTURE_BINDING_RECTANGLE_ARB 0x84F6
#define GL_PROXY_TEXTURE_RECTANGLE_ARB 0x84F7
#define GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB 0x84F8
#endif

#ifndef GL_ARB_transpose_matrix
#define GL_ARB_transpose_matrix 1
#define GL_TRANSPOSE_MODELVIEW_MATRIX_ARB 0x84E3
#define GL_TRANSPOSE_PROJECTION_MATRIX_ARB 0x84E4
#define GL_TRANSPOSE_TEXTURE_MATRIX_ARB 0x84E5
#define GL_TRANSPOSE_COLOR_MATRIX_ARB 0x84E6
typedef void (*PFNGLLOADTRANSPOSEMATRIXFARBPROC)(const GLfloat *);
typedef void (*PFNGLLOADTRANSPOSEMATRIXDARBPROC)(const GLdouble *);
typedef void (*PFNGLMULTTRANSPOSEMATRIXFARBPROC)(const GLfloat *);
typedef void (*PFNGLMULTTRANSPOSEMATRIXDARBPROC)(const GLdouble *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glLoadTransposeMatrixfARB(const GLfloat *);
GLAPI void glLoadTransposeMatrixdARB(const GLdouble *);
GLAPI void glMultTransposeMatrixfARB(const GLfloat *);
GLAPI void glMultTransposeMatrixdARB(const GLdouble *);
#endif
#endif

#ifndef GL_ARB_vertex_array_object
#define GL_ARB_vertex_array_object 1
#define GL_VERTEX_ARRAY_BINDING 0x85B5
typedef void (*PFNGLBINDVERTEXARRAYPROC)(GLuint);
typedef void (*PFNGLDELETEVERTEXARRAYSPROC)(GLsizei, const GLuint *);
typedef void (*PFNGLGENVERTEXARRAYSPROC)(GLsizei, GLuint *);
typedef GLboolean (*PFNGLISVERTEXARRAYPROC)(GLuint);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glBindVertexArray(GLuint);
GLAPI void glDeleteVertexArrays(GLsizei, const GLuint *);
GLAPI void glGenVertexArrays(GLsizei, GLuint *);
GLAPI GLboolean glIsVertexArray(GLuint);
#endif
#endif

#ifndef GL_ARB_vertex_buffer_object
#define GL_ARB_vertex_buffer_object 1
#define GL_BUFFER_SIZE_ARB 0x8764
#define GL_BUFFER_USAGE_ARB 0x8765
#define GL_ARRAY_BUFFER_ARB 0x8892
#define GL_ELEMENT_ARRAY_BUFFER_ARB 0x8893
#define GL_ARRAY_BUFFER_BINDING_ARB 0x8894
#define GL_ELEMENT_ARRAY_BUFFER_BINDING_ARB 0x8895
#define GL_VERTEX_ARRAY_BUFFER_BINDING_ARB 0x8896
#define GL_NORMAL_ARRAY_BUFFER_BINDING_ARB 0x8897
#define GL_COLOR_ARRAY_BUFFER_BINDING_ARB 0x8898
#define GL_INDEX_ARRAY_BUFFER_BINDING_ARB 0x8899
#define GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING_ARB 0x889A
#define GL_EDGE_FLAG_ARRAY_BUFFER_BINDING_ARB 0x889B
#define GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING_ARB 0x889C
#define GL_FOG_COORDINATE_ARRAY_BUFFER_BINDING_ARB 0x889D
#define GL_WEIGHT_ARRAY_BUFFER_BINDING_ARB 0x889E
#define GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING_ARB 0x889F
#define GL_READ_ONLY_ARB 0x88B8
#define GL_WRITE_ONLY_ARB 0x88B9
#define GL_READ_WRITE_ARB 0x88BA
#define GL_BUFFER_ACCESS_ARB 0x88BB
#define GL_BUFFER_MAPPED_ARB 0x88BC
#define GL_BUFFER_MAP_POINTER_ARB 0x88BD
#define GL_STREAM_DRAW_ARB 0x88E0
#define GL_STREAM_READ_ARB 0x88E1
#define GL_STREAM_COPY_ARB 0x88E2
#define GL_STATIC_DRAW_ARB 0x88E4
#define GL_STATIC_READ_ARB 0x88E5
#define GL_STATIC_COPY_ARB 0x88E6
#define GL_DYNAMIC_DRAW_ARB 0x88E8
#define GL_DYNAMIC_READ_ARB 0x88E9
#define GL_DYNAMIC_COPY_ARB 0x88EA
typedef void (*PFNGLBINDBUFFERARBPROC)(GLenum, GLuint);
typedef void (*PFNGLDELETEBUFFERSARBPROC)(GLsizei, const GLuint *);
typedef void (*PFNGLGENBUFFERSARBPROC)(GLsizei, GLuint *);
typedef GLboolean (*PFNGLISBUFFERARBPROC)(GLuint);
typedef void (*PFNGLBUFFERDATAARBPROC)(GLenum, GLsizeiptr, const GLvoid *, GLenum);
typedef void (*PFNGLBUFFERSUBDATAARBPROC)(GLenum, GLintptr, GLsizeiptr, const GLvoid *);
typedef void (*PFNGLGETBUFFERSUBDATAARBPROC)(GLenum, GLintptr, GLsizeiptr, GLvoid *);
typedef GLvoid *(*PFNGLMAPBUFFERARBPROC)(GLenum, GLenum);
typedef GLboolean (*PFNGLUNMAPBUFFERARBPROC)(GLenum);
typedef void (*PFNGLGETBUFFERPARAMETERIVARBPROC)(GLenum, GLenum, GLint *);
typedef void (*PFNGLGETBUFFERPOINTERVARBPROC)(GLenum, GLenum, GLvoid **);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glBindBufferARB(GLenum, GLuint);
GLAPI void glDeleteBuffersARB(GLsizei, const GLuint *);
GLAPI void glGenBuffersARB(GLsizei, GLuint *);
GLAPI GLboolean glIsBufferARB(GLuint);
GLAPI void glBufferDataARB(GLenum, GLsizeiptr, const GLvoid *, GLenum);
GLAPI void glBufferSubDataARB(GLenum, GLintptr, GLsizeiptr, const GLvoid *);
GLAPI void glGetBufferSubDataARB(GLenum, GLintptr, GLsizeiptr, GLvoid *);
GLAPI GLvoid *glMapBufferARB(GLenum, GLenum);
GLAPI GLboolean glUnmapBufferARB(GLenum);
GLAPI void glGetBufferParameterivARB(GLenum, GLenum, GLint *);
GLAPI void glGetBufferPointervARB(GLenum, GLenum, GLvoid **);
#endif
#endif

#ifndef GL_ARB_vertex_program
#define GL_ARB_vertex_program 1
#define GL_COLOR_SUM_ARB 0x8458
#define GL_VERTEX_PROGRAM_ARB 0x8620
#define GL_VERTEX_ATTRIB_ARRAY_ENABLED_ARB 0x8622
#define GL_VERTEX_ATTRIB_ARRAY_SIZE_ARB 0x8623
#define GL_VERTEX_ATTRIB_ARRAY_STRIDE_ARB 0x8624
#define GL_VERTEX_ATTRIB_ARRAY_TYPE_ARB 0x8625
#define GL_CURRENT_VERTEX_ATTRIB_ARB 0x8626
#define GL_VERTEX_PROGRAM_POINT_SIZE_ARB 0x8642
#define GL_VERTEX_PROGRAM_TWO_SIDE_ARB 0x8643
#define GL_VERTEX_ATTRIB_ARRAY_POINTER_ARB 0x8645
#define GL_MAX_VERTEX_ATTRIBS_ARB 0x8869
#define GL_VERTEX_ATTRIB_ARRAY_NORMALIZED_ARB 0x886A
#define GL_PROGRAM_ADDRESS_REGISTERS_ARB 0x88B0
#define GL_MAX_PROGRAM_ADDRESS_REGISTERS_ARB 0x88B1
#define GL_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB 0x88B2
#define GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB 0x88B3
typedef void (*PFNGLVERTEXATTRIB1DARBPROC)(GLuint, GLdouble);
typedef void (*PFNGLVERTEXATTRIB1DVARBPROC)(GLuint, const GLdouble *);
typedef void (*PFNGLVERTEXATTRIB1FARBPROC)(GLuint, GLfloat);
typedef void (*PFNGLVERTEXATTRIB1FVARBPROC)(GLuint, const GLfloat *);
typedef void (*PFNGLVERTEXATTRIB1SARBPROC)(GLuint, GLshort);
typedef void (*PFNGLVERTEXATTRIB1SVARBPROC)(GLuint, const GLshort *);
typedef void (*PFNGLVERTEXATTRIB2DARBPROC)(GLuint, GLdouble, GLdouble);
typedef void (*PFNGLVERTEXATTRIB2DVARBPROC)(GLuint, const GLdouble *);
typedef void (*PFNGLVERTEXATTRIB2FARBPROC)(GLuint, GLfloat, GLfloat);
typedef void (*PFNGLVERTEXATTRIB2FVARBPROC)(GLuint, const GLfloat *);
typedef void (*PFNGLVERTEXATTRIB2SARBPROC)(GLuint, GLshort, GLshort);
typedef void (*PFNGLVERTEXATTRIB2SVARBPROC)(GLuint, const GLshort *);
typedef void (*PFNGLVERTEXATTRIB3DARBPROC)(GLuint, GLdouble, GLdouble, GLdouble);
typedef void (*PFNGLVERTEXATTRIB3DVARBPROC)(GLuint, const GLdouble *);
typedef void (*PFNGLVERTEXATTRIB3FARBPROC)(GLuint, GLfloat, GLfloat, GLfloat);
typedef void (*PFNGLVERTEXATTRIB3FVARBPROC)(GLuint, const GLfloat *);
typedef void (*PFNGLVERTEXATTRIB3SARBPROC)(GLuint, GLshort, GLshort, GLshort);
typedef void (*PFNGLVERTEXATTRIB3SVARBPROC)(GLuint, const GLshort *);
typedef void (*PFNGLVERTEXATTRIB4NBVARBPROC)(GLuint, const GLbyte *);
typedef void (*PFNGLVERTEXATTRIB4NIVARBPROC)(GLuint, const GLint *);
typedef void (*PFNGLVERTEXATTRIB4NSVARBPROC)(GLuint, const GLshort *);
typedef void (*PFNGLVERTEXATTRIB4NUBARBPROC)(GLuint, GLubyte, GLubyte, GLubyte, GLubyte);
typedef void (*PFNGLVERTEXATTRIB4NUBVARBPROC)(GLuint, const GLubyte *);
typedef void (*PFNGLVERTEXATTRIB4NUIVARBPROC)(GLuint, const GLuint *);
typedef void (*PFNGLVERTEXATTRIB4NUSVARBPROC)(GLuint, const GLushort *);
typedef void (*PFNGLVERTEXATTRIB4BVARBPROC)(GLuint, const GLbyte *);
typedef void (*PFNGLVERTEXATTRIB4DARBPROC)(GLuint, GLdouble, GLdouble, GLdouble, GLdouble);
typedef void (*PFNGLVERTEXATTRIB4DVARBPROC)(GLuint, const GLdouble *);
typedef void (*PFNGLVERTEXATTRIB4FARBPROC)(GLuint, GLfloat, GLfloat, GLfloat, GLfloat);
typedef void (*PFNGLVERTEXATTRIB4FVARBPROC)(GLuint, const GLfloat *);
typedef void (*PFNGLVERTEXATTRIB4IVARBPROC)(GLuint, const GLint *);
typedef void (*PFNGLVERTEXATTRIB4SARBPROC)(GLuint, GLshort, GLshort, GLshort, GLshort);
typedef void (*PFNGLVERTEXATTRIB4SVARBPROC)(GLuint, const GLshort *);
typedef void (*PFNGLVERTEXATTRIB4UBVARBPROC)(GLuint, const GLubyte *);
typedef void (*PFNGLVERTEXATTRIB4UIVARBPROC)(GLuint, const GLuint *);
typedef void (*PFNGLVERTEXATTRIB4USVARBPROC)(GLuint, const GLushort *);
typedef void (*PFNGLVERTEXATTRIBPOINTERARBPROC)(GLuint, GLint, GLenum, GLboolean, GLsizei, const GLvoid *);
typedef void (*PFNGLENABLEVERTEXATTRIBARRAYARBPROC)(GLuint);
typedef void (*PFNGLDISABLEVERTEXATTRIBARRAYARBPROC)(GLuint);
typedef void (*PFNGLGETVERTEXATTRIBDVARBPROC)(GLuint, GLenum, GLdouble *);
typedef void (*PFNGLGETVERTEXATTRIBFVARBPROC)(GLuint, GLenum, GLfloat *);
typedef void (*PFNGLGETVERTEXATTRIBIVARBPROC)(GLuint, GLenum, GLint *);
typedef void (*PFNGLGETVERTEXATTRIBPOINTERVARBPROC)(GLuint, GLenum, GLvoid **);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glVertexAttrib1dARB(GLuint, GLdouble);
GLAPI void glVertexAttrib1dvARB(GLuint, const GLdouble *);
GLAPI void glVertexAttrib1fARB(GLuint, GLfloat);
GLAPI void glVertexAttrib1fvARB(GLuint, const GLfloat *);
GLAPI void glVertexAttrib1sARB(GLuint, GLshort);
GLAPI void glVertexAttrib1svARB(GLuint, const GLshort *);
GLAPI void glVertexAttrib2dARB(GLuint, GLdouble, GLdouble);
GLAPI void glVertexAttrib2dvARB(GLuint, const GLdouble *);
GLAPI void glVertexAttrib2fARB(GLuint, GLfloat, GLfloat);
GLAPI void glVertexAttrib2fvARB(GLuint, const GLfloat *);
GLAPI void glVertexAttrib2sARB(GLuint, GLshort, GLshort);
GLAPI void glVertexAttrib2svARB(GLuint, const GLshort *);
GLAPI void glVertexAttrib3dARB(GLuint, GLdouble, GLdouble, GLdouble);
GLAPI void glVertexAttrib3dvARB(GLuint, const GLdouble *);
GLAPI void glVertexAttrib3fARB(GLuint, GLfloat, GLfloat, GLfloat);
GLAPI void glVertexAttrib3fvARB(GLuint, const GLfloat *);
GLAPI void glVertexAttrib3sARB(GLuint, GLshort, GLshort, GLshort);
GLAPI void glVertexAttrib3svARB(GLuint, const GLshort *);
GLAPI void glVertexAttrib4NbvARB(GLuint, const GLbyte *);
GLAPI void glVertexAttrib4NivARB(GLuint, const GLint *);
GLAPI void glVertexAttrib4NsvARB(GLuint, const GLshort *);
GLAPI void glVertexAttrib4NubARB(GLuint, GLubyte, GLubyte, GLubyte, GLubyte);
GLAPI void glVertexAttrib4NubvARB(GLuint, const GLubyte *);
GLAPI void glVertexAttrib4NuivARB(GLuint, const GLuint *);
GLAPI void glVertexAttrib4NusvARB(GLuint, const GLushort *);
GLAPI void glVertexAttrib4bvARB(GLuint, const GLbyte *);
GLAPI void glVertexAttrib4dARB(GLuint, GLdouble, GLdouble, GLdouble, GLdouble);
GLAPI void glVertexAttrib4dvARB(GLuint, const GLdouble *);
GLAPI void glVertexAttrib4fARB(GLuint, GLfloat, GLfloat, GLfloat, GLfloat);
GLAPI void glVertexAttrib4fvARB(GLuint, const GLfloat *);
GLAPI void glVertexAttrib4ivARB(GLuint, const GLint *);
GLAPI void glVertexAttrib4sARB(GLuint, GLshort, GLshort, GLshort, GLshort);
GLAPI void glVertexAttrib4svARB(GLuint, const GLshort *);
GLAPI void glVertexAttrib4ubvARB(GLuint, const GLubyte *);
GLAPI void glVertexAttrib4uivARB(GLuint, const GLuint *);
GLAPI void glVertexAttrib4usvARB(GLuint, const GLushort *);
GLAPI void glVertexAttribPointerARB(GLuint, GLint, GLenum, GLboolean, GLsizei, const GLvoid *);
GLAPI void glEnableVertexAttribArrayARB(GLuint);
GLAPI void glDisableVertexAttribArrayARB(GLuint);
GLAPI void glGetVertexAttribdvARB(GLuint, GLenum, GLdouble *);
GLAPI void glGetVertexAttribfvARB(GLuint, GLenum, GLfloat *);
GLAPI void glGetVertexAttribivARB(GLuint, GLenum, GLint *);
GLAPI void glGetVertexAttribPointervARB(GLuint, GLenum, GLvoid **);
#endif
#endif

#ifndef GL_ARB_vertex_shader
#define GL_ARB_vertex_shader 1
#define GL_VERTEX_SHADER_ARB 0x8B31
#define GL_MAX_VERTEX_UNIFORM_COMPONENTS_ARB 0x8B4A
#define GL_MAX_VARYING_FLOATS_ARB 0x8B4B
#define GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS_ARB 0x8B4C
#define GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS_ARB 0x8B4D
#define GL_OBJECT_ACTIVE_ATTRIBUTES_ARB 0x8B89
#define GL_OBJECT_ACTIVE_ATTRIBUTE_MAX_LENGTH_ARB 0x8B8A
typedef void (*PFNGLBINDATTRIBLOCATIONARBPROC)(GLuint, GLuint, const GLchar *);
typedef void (*PFNGLGETACTIVEATTRIBARBPROC)(GLuint, GLuint, GLsizei, GLsizei *, GLint *, GLenum *, GLchar *);
typedef GLint (*PFNGLGETATTRIBLOCATIONARBPROC)(GLuint, const GLchar *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glBindAttribLocationARB(GLuint, GLuint, const GLchar *);
GLAPI void glGetActiveAttribARB(GLuint, GLuint, GLsizei, GLsizei *, GLint *, GLenum *, GLchar *);
GLAPI GLint glGetAttribLocationARB(GLuint, const GLchar *);
#endif
#endif

#ifndef GL_ARB_window_pos
#define GL_ARB_window_pos 1
typedef void (*PFNGLWINDOWPOS2DARBPROC)(GLdouble, GLdouble);
typedef void (*PFNGLWINDOWPOS2DVARBPROC)(const GLdouble *);
typedef void (*PFNGLWINDOWPOS2FARBPROC)(GLfloat, GLfloat);
typedef void (*PFNGLWINDOWPOS2FVARBPROC)(const GLfloat *);
typedef void (*PFNGLWINDOWPOS2IARBPROC)(GLint, GLint);
typedef void (*PFNGLWINDOWPOS2IVARBPROC)(const GLint *);
typedef void (*PFNGLWINDOWPOS2SARBPROC)(GLshort, GLshort);
typedef void (*PFNGLWINDOWPOS2SVARBPROC)(const GLshort *);
typedef void (*PFNGLWINDOWPOS3DARBPROC)(GLdouble, GLdouble, GLdouble);
typedef void (*PFNGLWINDOWPOS3DVARBPROC)(const GLdouble *);
typedef void (*PFNGLWINDOWPOS3FARBPROC)(GLfloat, GLfloat, GLfloat);
typedef void (*PFNGLWINDOWPOS3FVARBPROC)(const GLfloat *);
typedef void (*PFNGLWINDOWPOS3IARBPROC)(GLint, GLint, GLint);
typedef void (*PFNGLWINDOWPOS3IVARBPROC)(const GLint *);
typedef void (*PFNGLWINDOWPOS3SARBPROC)(GLshort, GLshort, GLshort);
typedef void (*PFNGLWINDOWPOS3SVARBPROC)(const GLshort *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glWindowPos2dARB(GLdouble, GLdouble);
GLAPI void glWindowPos2dvARB(const GLdouble *);
GLAPI void glWindowPos2fARB(GLfloat, GLfloat);
GLAPI void glWindowPos2fvARB(const GLfloat *);
GLAPI void glWindowPos2iARB(GLint, GLint);
GLAPI void glWindowPos2ivARB(const GLint *);
GLAPI void glWindowPos2sARB(GLshort, GLshort);
GLAPI void glWindowPos2svARB(const GLshort *);
GLAPI void glWindowPos3dARB(GLdouble, GLdouble, GLdouble);
GLAPI void glWindowPos3dvARB(const GLdouble *);
GLAPI void glWindowPos3fARB(GLfloat, GLfloat, GLfloat);
GLAPI void glWindowPos3fvARB(const GLfloat *);
GLAPI void glWindowPos3iARB(GLint, GLint, GLint);
GLAPI void glWindowPos3ivARB(const GLint *);
GLAPI void glWindowPos3sARB(GLshort, GLshort, GLshort);
GLAPI void glWindowPos3svARB(const GLshort *);
#endif
#endif

#ifndef GL_ATI_draw_buffers
#define GL_ATI_draw_buffers 1
#define GL_MAX_DRAW_BUFFERS_ATI 0x8824
#define GL_DRAW_BUFFER0_ATI 0x8825
#define GL_DRAW_BUFFER1_ATI 0x8826
#define GL_DRAW_BUFFER2_ATI 0x8827
#define GL_DRAW_BUFFER3_ATI 0x8828
#define GL_DRAW_BUFFER4_ATI 0x8829
#define GL_DRAW_BUFFER5_ATI 0x882A
#define GL_DRAW_BUFFER6_ATI 0x882B
#define GL_DRAW_BUFFER7_ATI 0x882C
#define GL_DRAW_BUFFER8_ATI 0x882D
#define GL_DRAW_BUFFER9_ATI 0x882E
#define GL_DRAW_BUFFER10_ATI 0x882F
#define GL_DRAW_BUFFER11_ATI 0x8830
#define GL_DRAW_BUFFER12_ATI 0x8831
#define GL_DRAW_BUFFER13_ATI 0x8832
#define GL_DRAW_BUFFER14_ATI 0x8833
#define GL_DRAW_BUFFER15_ATI 0x8834
typedef void (*PFNGLDRAWBUFFERSATIPROC)(GLsizei, const GLenum *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glDrawBuffersATI(GLsizei, const GLenum *);
#endif
#endif

#ifndef GL_EXT_abgr
#define GL_EXT_abgr 1
#define GL_ABGR_EXT 0x8000
#endif

#ifndef GL_EXT_bgra
#define GL_EXT_bgra 1
#define GL_BGR_EXT 0x80E0
#define GL_BGRA_EXT 0x80E1
#endif

#ifndef GL_EXT_blend_color
#define GL_EXT_blend_color 1
#define GL_CONSTANT_COLOR_EXT 0x8001
#define GL_ONE_MINUS_CONSTANT_COLOR_EXT 0x8002
#define GL_CONSTANT_ALPHA_EXT 0x8003
#define GL_ONE_MINUS_CONSTANT_ALPHA_EXT 0x8004
#define GL_BLEND_COLOR_EXT 0x8005
typedef void (*PFNGLBLENDCOLOREXTPROC)(GLclampf, GLclampf, GLclampf, GLclampf);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glBlendColorEXT(GLclampf, GLclampf, GLclampf, GLclampf);
#endif
#endif

#ifndef GL_EXT_blend_equation_separate
#define GL_EXT_blend_equation_separate 1
#define GL_BLEND_EQUATION_RGB_EXT 0x8009
#define GL_BLEND_EQUATION_ALPHA_EXT 0x883D
typedef void (*PFNGLBLENDEQUATIONSEPARATEEXTPROC)(GLenum, GLenum);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glBlendEquationSeparateEXT(GLenum, GLenum);
#endif
#endif

#ifndef GL_EXT_blend_func_separate
#define GL_EXT_blend_func_separate 1
#define GL_BLEND_DST_RGB_EXT 0x80C8
#define GL_BLEND_SRC_RGB_EXT 0x80C9
#define GL_BLEND_DST_ALPHA_EXT 0x80CA
#define GL_BLEND_SRC_ALPHA_EXT 0x80CB
typedef void (*PFNGLBLENDFUNCSEPARATEEXTPROC)(GLenum, GLenum, GLenum, GLenum);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glBlendFuncSeparateEXT(GLenum, GLenum, GLenum, GLenum);
#endif
#endif

#ifndef GL_EXT_blend_logic_op
#define GL_EXT_blend_logic_op 1
#endif

#ifndef GL_EXT_blend_minmax
#define GL_EXT_blend_minmax 1
#define GL_MIN_EXT 0x8007
#define GL_MAX_EXT 0x8008
#define GL_FUNC_ADD_EXT 0x8006
#define GL_BLEND_EQUATION_EXT 0x8009
typedef void (*PFNGLBLENDEQUATIONEXTPROC)(GLenum);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glBlendEquationEXT(GLenum);
#endif
#endif

#ifndef GL_EXT_blend_subtract
#define GL_EXT_blend_subtract 1
#define GL_FUNC_SUBTRACT_EXT 0x800A
#define GL_FUNC_REVERSE_SUBTRACT_EXT 0x800B
#endif

#ifndef GL_EXT_compiled_vertex_array
#define GL_EXT_compiled_vertex_array 1
#define GL_ARRAY_ELEMENT_LOCK_FIRST_EXT 0x81A8
#define GL_ARRAY_ELEMENT_LOCK_COUNT_EXT 0x81A9
typedef void (*PFNGLLOCKARRAYSEXTPROC)(GLint, GLsizei);
typedef void (*PFNGLUNLOCKARRAYSEXTPROC)(void);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glLockArraysEXT(GLint, GLsizei);
GLAPI void glUnlockArraysEXT(void);
#endif
#endif

#ifndef GL_EXT_copy_texture
#define GL_EXT_copy_texture 1
typedef void (*PFNGLCOPYTEXIMAGE1DEXTPROC)(GLenum, GLint, GLenum, GLint, GLint, GLsizei, GLint);
typedef void (*PFNGLCOPYTEXIMAGE2DEXTPROC)(GLenum, GLint, GLenum, GLint, GLint, GLsizei, GLsizei, GLint);
typedef void (*PFNGLCOPYTEXSUBIMAGE1DEXTPROC)(GLenum, GLint, GLint, GLint, GLint, GLsizei);
typedef void (*PFNGLCOPYTEXSUBIMAGE2DEXTPROC)(GLenum, GLint, GLint, GLint, GLint, GLint, GLsizei, GLsizei);
typedef void (*PFNGLCOPYTEXSUBIMAGE3DEXTPROC)(GLenum, GLint, GLint, GLint, GLint, GLint, GLint, GLsizei, GLsizei);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glCopyTexImage1DEXT(GLenum, GLint, GLenum, GLint, GLint, GLsizei, GLint);
GLAPI void glCopyTexImage2DEXT(GLenum, GLint, GLenum, GLint, GLint, GLsizei, GLsizei, GLint);
GLAPI void glCopyTexSubImage1DEXT(GLenum, GLint, GLint, GLint, GLint, GLsizei);
GLAPI void glCopyTexSubImage2DEXT(GLenum, GLint, GLint, GLint, GLint, GLint, GLsizei, GLsizei);
GLAPI void glCopyTexSubImage3DEXT(GLenum, GLint, GLint, GLint, GLint, GLint, GLint, GLsizei, GLsizei);
#endif
#endif

#ifndef GL_EXT_draw_range_elements
#define GL_EXT_draw_range_elements 1
#define GL_MAX_ELEMENTS_VERTICES_EXT 0x80E8
#define GL_MAX_ELEMENTS_INDICES_EXT 0x80E9
typedef void (*PFNGLDRAWRANGEELEMENTSEXTPROC)(GLenum, GLuint, GLuint, GLsizei, GLenum, const GLvoid *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glDrawRangeElementsEXT(GLenum, GLuint, GLuint, GLsizei, GLenum, const GLvoid *);
#endif
#endif

#ifndef GL_EXT_fog_coord
#define GL_EXT_fog_coord 1
#define GL_FOG_COORDINATE_SOURCE_EXT 0x8450
#define GL_FOG_COORDINATE_EXT 0x8451
#define GL_FRAGMENT_DEPTH_EXT 0x8452
#define GL_CURRENT_FOG_COORDINATE_EXT 0x8453
#define GL_FOG_COORDINATE_ARRAY_TYPE_EXT 0x8454
#define GL_FOG_COORDINATE_ARRAY_STRIDE_EXT 0x8455
#define GL_FOG_COORDINATE_ARRAY_POINTER_EXT 0x8456
#define GL_FOG_COORDINATE_ARRAY_EXT 0x8457
typedef void (*PFNGLFOGCOORDFEXTPROC)(GLfloat);
typedef void (*PFNGLFOGCOORDFVEXTPROC)(const GLfloat *);
typedef void (*PFNGLFOGCOORDDEXTPROC)(GLdouble);
typedef void (*PFNGLFOGCOORDDVEXTPROC)(const GLdouble *);
typedef void (*PFNGLFOGCOORDPOINTEREXTPROC)(GLenum, GLsizei, const GLvoid *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glFogCoordfEXT(GLfloat);
GLAPI void glFogCoordfvEXT(const GLfloat *);
GLAPI void glFogCoorddEXT(GLdouble);
GLAPI void glFogCoorddvEXT(const GLdouble *);
GLAPI void glFogCoordPointerEXT(GLenum, GLsizei, const GLvoid *);
#endif
#endif

#ifndef GL_EXT_framebuffer_blit
#define GL_EXT_framebuffer_blit 1
#define GL_READ_FRAMEBUFFER_EXT 0x8CA8
#define GL_DRAW_FRAMEBUFFER_EXT 0x8CA9
#define GL_DRAW_FRAMEBUFFER_BINDING_EXT 0x8CA6
#define GL_READ_FRAMEBUFFER_BINDING_EXT 0x8CAA
typedef void (*PFNGLBLITFRAMEBUFFEREXTPROC)(GLint, GLint, GLint, GLint, GLint, GLint, GLint, GLint, GLbitfield, GLenum);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glBlitFramebufferEXT(GLint, GLint, GLint, GLint, GLint, GLint, GLint, GLint, GLbitfield, GLenum);
#endif
#endif

#ifndef GL_EXT_framebuffer_multisample
#define GL_EXT_framebuffer_multisample 1
#define GL_RENDERBUFFER_SAMPLES_EXT 0x8CAB
#define GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE_EXT 0x8D56
#define GL_MAX_SAMPLES_EXT 0x8D57
typedef void (*PFNGLRENDERBUFFERSTORAGEMULTISAMPLEEXTPROC)(GLenum, GLsizei, GLenum, GLsizei, GLsizei);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glRenderbufferStorageMultisampleEXT(GLenum, GLsizei, GLenum, GLsizei, GLsizei);
#endif
#endif

#ifndef GL_EXT_framebuffer_object
#define GL_EXT_framebuffer_object 1
#define GL_INVALID_FRAMEBUFFER_OPERATION_EXT 0x0506
#define GL_MAX_RENDERBUFFER_SIZE_EXT 0x84E8
#define GL_FRAMEBUFFER_BINDING_EXT 0x8CA6
#define GL_RENDERBUFFER_BINDING_EXT 0x8CA7
#define GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE_EXT 0x8CD0
#define GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME_EXT 0x8CD1
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL_EXT 0x8CD2
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE_EXT 0x8CD3
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_3D_ZOFFSET_EXT 0x8CD4
#define GL_FRAMEBUFFER_COMPLETE_EXT 0x8CD5
#define GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT_EXT 0x8CD6
#define GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT_EXT 0x8CD7
#define GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT 0x8CD9
#define GL_FRAMEBUFFER_INCOMPLETE_FORMATS_EXT 0x8CDA
#define GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER_EXT 0x8CDB
#define GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER_EXT 0x8CDC
#define GL_FRAMEBUFFER_UNSUPPORTED_EXT 0x8CDD
#define GL_MAX_COLOR_ATTACHMENTS_EXT 0x8CDF
#define GL_COLOR_ATTACHMENT0_EXT 0x8CE0
#define GL_COLOR_ATTACHMENT1_EXT 0x8CE1
#define GL_COLOR_ATTACHMENT2_EXT 0x8CE2
#define GL_COLOR_ATTACHMENT3_EXT 0x8CE3
#define GL_COLOR_ATTACHMENT4_EXT 0x8CE4
#define GL_COLOR_ATTACHMENT5_EXT 0x8CE5
#define GL_COLOR_ATTACHMENT6_EXT 0x8CE6
#define GL_COLOR_ATTACHMENT7_EXT 0x8CE7
#define GL_COLOR_ATTACHMENT8_EXT 0x8CE8
#define GL_COLOR_ATTACHMENT9_EXT 0x8CE9
#define GL_COLOR_ATTACHMENT10_EXT 0x8CEA
#define GL_COLOR_ATTACHMENT11_EXT 0x8CEB
#define GL_COLOR_ATTACHMENT12_EXT 0x8CEC
#define GL_COLOR_ATTACHMENT13_EXT 0x8CED
#define GL_COLOR_ATTACHMENT14_EXT 0x8CEE
#define GL_COLOR_ATTACHMENT15_EXT 0x8CEF
#define GL_DEPTH_ATTACHMENT_EXT 0x8D00
#define GL_STENCIL_ATTACHMENT_EXT 0x8D20
#define GL_FRAMEBUFFER_EXT 0x8D40
#define GL_RENDERBUFFER_EXT 0x8D41
#define GL_RENDERBUFFER_WIDTH_EXT 0x8D42
#define GL_RENDERBUFFER_HEIGHT_EXT 0x8D43
#define GL_RENDERBUFFER_INTERNAL_FORMAT_EXT 0x8D44
#define GL_STENCIL_INDEX1_EXT 0x8D46
#define GL_STENCIL_INDEX4_EXT 0x8D47
#define GL_STENCIL_INDEX8_EXT 0x8D48
#define GL_STENCIL_INDEX16_EXT 0x8D49
#define GL_RENDERBUFFER_RED_SIZE_EXT 0x8D50
#define GL_RENDERBUFFER_GREEN_SIZE_EXT 0x8D51
#define GL_RENDERBUFFER_BLUE_SIZE_EXT 0x8D52
#define GL_RENDERBUFFER_ALPHA_SIZE_EXT 0x8D53
#define GL_RENDERBUFFER_DEPTH_SIZE_EXT 0x8D54
#define GL_RENDERBUFFER_STENCIL_SIZE_EXT 0x8D55
typedef GLboolean (*PFNGLISRENDERBUFFEREXTPROC)(GLuint);
typedef void (*PFNGLBINDRENDERBUFFEREXTPROC)(GLenum, GLuint);
typedef void (*PFNGLDELETERENDERBUFFERSEXTPROC)(GLsizei, const GLuint *);
typedef void (*PFNGLGENRENDERBUFFERSEXTPROC)(GLsizei, GLuint *);
typedef void (*PFNGLRENDERBUFFERSTORAGEEXTPROC)(GLenum, GLenum, GLsizei, GLsizei);
typedef void (*PFNGLGETRENDERBUFFERPARAMETERIVEXTPROC)(GLenum, GLenum, GLint *);
typedef GLboolean (*PFNGLISFRAMEBUFFEREXTPROC)(GLuint);
typedef void (*PFNGLBINDFRAMEBUFFEREXTPROC)(GLenum, GLuint);
typedef void (*PFNGLDELETEFRAMEBUFFERSEXTPROC)(GLsizei, const GLuint *);
typedef void (*PFNGLGENFRAMEBUFFERSEXTPROC)(GLsizei, GLuint *);
typedef GLenum (*PFNGLCHECKFRAMEBUFFERSTATUSEXTPROC)(GLenum);
typedef void (*PFNGLFRAMEBUFFERTEXTURE1DEXTPROC)(GLenum, GLenum, GLenum, GLuint, GLint);
typedef void (*PFNGLFRAMEBUFFERTEXTURE2DEXTPROC)(GLenum, GLenum, GLenum, GLuint, GLint);
typedef void (*PFNGLFRAMEBUFFERTEXTURE3DEXTPROC)(GLenum, GLenum, GLenum, GLuint, GLint, GLint);
typedef void (*PFNGLFRAMEBUFFERRENDERBUFFEREXTPROC)(GLenum, GLenum, GLenum, GLuint);
typedef void (*PFNGLGETFRAMEBUFFERATTACHMENTPARAMETERIVEXTPROC)(GLenum, GLenum, GLenum, GLint *);
typedef void (*PFNGLGENERATEMIPMAPEXTPROC)(GLenum);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI GLboolean glIsRenderbufferEXT(GLuint);
GLAPI void glBindRenderbufferEXT(GLenum, GLuint);
GLAPI void glDeleteRenderbuffersEXT(GLsizei, const GLuint *);
GLAPI void glGenRenderbuffersEXT(GLsizei, GLuint *);
GLAPI void glRenderbufferStorageEXT(GLenum, GLenum, GLsizei, GLsizei);
GLAPI void glGetRenderbufferParameterivEXT(GLenum, GLenum, GLint *);
GLAPI GLboolean glIsFramebufferEXT(GLuint);
GLAPI void glBindFramebufferEXT(GLenum, GLuint);
GLAPI void glDeleteFramebuffersEXT(GLsizei, const GLuint *);
GLAPI void glGenFramebuffersEXT(GLsizei, GLuint *);
GLAPI GLenum glCheckFramebufferStatusEXT(GLenum);
GLAPI void glFramebufferTexture1DEXT(GLenum, GLenum, GLenum, GLuint, GLint);
GLAPI void glFramebufferTexture2DEXT(GLenum, GLenum, GLenum, GLuint, GLint);
GLAPI void glFramebufferTexture3DEXT(GLenum, GLenum, GLenum, GLuint, GLint, GLint);
GLAPI void glFramebufferRenderbufferEXT(GLenum, GLenum, GLenum, GLuint);
GLAPI void glGetFramebufferAttachmentParameterivEXT(GLenum, GLenum, GLenum, GLint *);
GLAPI void glGenerateMipmapEXT(GLenum);
#endif
#endif

#ifndef GL_EXT_gpu_program_parameters
#define GL_EXT_gpu_program_parameters 1
typedef void (*PFNGLPROGRAMENVPARAMETERS4FVEXTPROC)(GLenum, GLuint, GLsizei, const GLfloat *);
typedef void (*PFNGLPROGRAMLOCALPARAMETERS4FVEXTPROC)(GLenum, GLuint, GLsizei, const GLfloat *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glProgramEnvParameters4fvEXT(GLenum, GLuint, GLsizei, const GLfloat *);
GLAPI void glProgramLocalParameters4fvEXT(GLenum, GLuint, GLsizei, const GLfloat *);
#endif
#endif

#ifndef GL_EXT_multi_draw_arrays
#define GL_EXT_multi_draw_arrays 1
typedef void (*PFNGLMULTIDRAWARRAYSEXTPROC)(GLenum, const GLint *, const GLsizei *, GLsizei);
typedef void (*PFNGLMULTIDRAWELEMENTSEXTPROC)(GLenum, const GLsizei *, GLenum, const GLvoid *const *, GLsizei);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glMultiDrawArraysEXT(GLenum, const GLint *, const GLsizei *, GLsizei);
GLAPI void glMultiDrawElementsEXT(GLenum, const GLsizei *, GLenum, const GLvoid *const *, GLsizei);
#endif
#endif

#ifndef GL_EXT_packed_depth_stencil
#define GL_EXT_packed_depth_stencil 1
#define GL_DEPTH_STENCIL_EXT 0x84F9
#define GL_UNSIGNED_INT_24_8_EXT 0x84FA
#define GL_DEPTH24_STENCIL8_EXT 0x88F0
#define GL_TEXTURE_STENCIL_SIZE_EXT 0x88F1
#endif

#ifndef GL_EXT_packed_pixels
#define GL_EXT_packed_pixels 1
#define GL_UNSIGNED_BYTE_3_3_2_EXT 0x8032
#define GL_UNSIGNED_SHORT_4_4_4_4_EXT 0x8033
#define GL_UNSIGNED_SHORT_5_5_5_1_EXT 0x8034
#define GL_UNSIGNED_INT_8_8_8_8_EXT 0x8035
#define GL_UNSIGNED_INT_10_10_10_2_EXT 0x8036
#endif

#ifndef GL_EXT_pixel_buffer_object
#define GL_EXT_pixel_buffer_object 1
#define GL_PIXEL_PACK_BUFFER_EXT 0x88EB
#define GL_PIXEL_UNPACK_BUFFER_EXT 0x88EC
#define GL_PIXEL_PACK_BUFFER_BINDING_EXT 0x88ED
#define GL_PIXEL_UNPACK_BUFFER_BINDING_EXT 0x88EF
#endif

#ifndef GL_EXT_point_parameters
#define GL_EXT_point_parameters 1
#define GL_POINT_SIZE_MIN_EXT 0x8126
#define GL_POINT_SIZE_MAX_EXT 0x8127
#define GL_POINT_FADE_THRESHOLD_SIZE_EXT 0x8128
#define GL_DISTANCE_ATTENUATION_EXT 0x8129
typedef void (*PFNGLPOINTPARAMETERFEXTPROC)(GLenum, GLfloat);
typedef void (*PFNGLPOINTPARAMETERFVEXTPROC)(GLenum, const GLfloat *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glPointParameterfEXT(GLenum, GLfloat);
GLAPI void glPointParameterfvEXT(GLenum, const GLfloat *);
#endif
#endif

#ifndef GL_EXT_polygon_offset
#define GL_EXT_polygon_offset 1
#define GL_POLYGON_OFFSET_EXT 0x8037
#define GL_POLYGON_OFFSET_FACTOR_EXT 0x8038
#define GL_POLYGON_OFFSET_BIAS_EXT 0x8039
typedef void (*PFNGLPOLYGONOFFSETEXTPROC)(GLfloat, GLfloat);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glPolygonOffsetEXT(GLfloat, GLfloat);
#endif
#endif

#ifndef GL_EXT_rescale_normal
#define GL_EXT_rescale_normal 1
#define GL_RESCALE_NORMAL_EXT 0x803A
#endif

#ifndef GL_EXT_secondary_color
#define GL_EXT_secondary_color 1
#define GL_COLOR_SUM_EXT 0x8458
#define GL_CURRENT_SECONDARY_COLOR_EXT 0x8459
#define GL_SECONDARY_COLOR_ARRAY_SIZE_EXT 0x845A
#define GL_SECONDARY_COLOR_ARRAY_TYPE_EXT 0x845B
#define GL_SECONDARY_COLOR_ARRAY_STRIDE_EXT 0x845C
#define GL_SECONDARY_COLOR_ARRAY_POINTER_EXT 0x845D
#define GL_SECONDARY_COLOR_ARRAY_EXT 0x845E
typedef void (*PFNGLSECONDARYCOLOR3BEXTPROC)(GLbyte, GLbyte, GLbyte);
typedef void (*PFNGLSECONDARYCOLOR3BVEXTPROC)(const GLbyte *);
typedef void (*PFNGLSECONDARYCOLOR3DEXTPROC)(GLdouble, GLdouble, GLdouble);
typedef void (*PFNGLSECONDARYCOLOR3DVEXTPROC)(const GLdouble *);
typedef void (*PFNGLSECONDARYCOLOR3FEXTPROC)(GLfloat, GLfloat, GLfloat);
typedef void (*PFNGLSECONDARYCOLOR3FVEXTPROC)(const GLfloat *);
typedef void (*PFNGLSECONDARYCOLOR3IEXTPROC)(GLint, GLint, GLint);
typedef void (*PFNGLSECONDARYCOLOR3IVEXTPROC)(const GLint *);
typedef void (*PFNGLSECONDARYCOLOR3SEXTPROC)(GLshort, GLshort, GLshort);
typedef void (*PFNGLSECONDARYCOLOR3SVEXTPROC)(const GLshort *);
typedef void (*PFNGLSECONDARYCOLOR3UBEXTPROC)(GLubyte, GLubyte, GLubyte);
typedef void (*PFNGLSECONDARYCOLOR3UBVEXTPROC)(const GLubyte *);
typedef void (*PFNGLSECONDARYCOLOR3UIEXTPROC)(GLuint, GLuint, GLuint);
typedef void (*PFNGLSECONDARYCOLOR3UIVEXTPROC)(const GLuint *);
typedef void (*PFNGLSECONDARYCOLOR3USEXTPROC)(GLushort, GLushort, GLushort);
typedef void (*PFNGLSECONDARYCOLOR3USVEXTPROC)(const GLushort *);
typedef void (*PFNGLSECONDARYCOLORPOINTEREXTPROC)(GLint, GLenum, GLsizei, const GLvoid *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glSecondaryColor3bEXT(GLbyte, GLbyte, GLbyte);
GLAPI void glSecondaryColor3bvEXT(const GLbyte *);
GLAPI void glSecondaryColor3dEXT(GLdouble, GLdouble, GLdouble);
GLAPI void glSecondaryColor3dvEXT(const GLdouble *);
GLAPI void glSecondaryColor3fEXT(GLfloat, GLfloat, GLfloat);
GLAPI void glSecondaryColor3fvEXT(const GLfloat *);
GLAPI void glSecondaryColor3iEXT(GLint, GLint, GLint);
GLAPI void glSecondaryColor3ivEXT(const GLint *);
GLAPI void glSecondaryColor3sEXT(GLshort, GLshort, GLshort);
GLAPI void glSecondaryColor3svEXT(const GLshort *);
GLAPI void glSecondaryColor3ubEXT(GLubyte, GLubyte, GLubyte);
GLAPI void glSecondaryColor3ubvEXT(const GLubyte *);
GLAPI void glSecondaryColor3uiEXT(GLuint, GLuint, GLuint);
GLAPI void glSecondaryColor3uivEXT(const GLuint *);
GLAPI void glSecondaryColor3usEXT(GLushort, GLushort, GLushort);
GLAPI void glSecondaryColor3usvEXT(const GLushort *);
GLAPI void glSecondaryColorPointerEXT(GLint, GLenum, GLsizei, const GLvoid *);
#endif
#endif

#ifndef GL_EXT_separate_specular_color
#define GL_EXT_separate_specular_color 1
#define GL_LIGHT_MODEL_COLOR_CONTROL_EXT 0x81F8
#define GL_SINGLE_COLOR_EXT 0x81F9
#define GL_SEPARATE_SPECULAR_COLOR_EXT 0x81FA
#endif

#ifndef GL_EXT_shadow_funcs
#define GL_EXT_shadow_funcs 1
#endif

#ifndef GL_EXT_stencil_two_side
#define GL_EXT_stencil_two_side 1
#define GL_STENCIL_TEST_TWO_SIDE_EXT 0x8910
#define GL_ACTIVE_STENCIL_FACE_EXT 0x8911
typedef void (*PFNGLACTIVESTENCILFACEEXTPROC)(GLenum);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glActiveStencilFaceEXT(GLenum);
#endif
#endif

#ifndef GL_EXT_stencil_wrap
#define GL_EXT_stencil_wrap 1
#define GL_INCR_WRAP_EXT 0x8507
#define GL_DECR_WRAP_EXT 0x8508
#endif

#ifndef GL_EXT_subtexture
#define GL_EXT_subtexture 1
typedef void (*PFNGLTEXSUBIMAGE1DEXTPROC)(GLenum, GLint, GLint, GLsizei, GLenum, GLenum, const GLvoid *);
typedef void (*PFNGLTEXSUBIMAGE2DEXTPROC)(GLenum, GLint, GLint, GLint, GLsizei, GLsizei, GLenum, GLenum, const GLvoid *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glTexSubImage1DEXT(GLenum, GLint, GLint, GLsizei, GLenum, GLenum, const GLvoid *);
GLAPI void glTexSubImage2DEXT(GLenum, GLint, GLint, GLint, GLsizei, GLsizei, GLenum, GLenum, const GLvoid *);
#endif
#endif

#ifndef GL_EXT_texture
#define GL_EXT_texture 1
#define GL_ALPHA4_EXT 0x803B
#define GL_ALPHA8_EXT 0x803C
#define GL_ALPHA12_EXT 0x803D
#define GL_ALPHA16_EXT 0x803E
#define GL_LUMINANCE4_EXT 0x803F
#define GL_LUMINANCE8_EXT 0x8040
#define GL_LUMINANCE12_EXT 0x8041
#define GL_LUMINANCE16_EXT 0x8042
#define GL_LUMINANCE4_ALPHA4_EXT 0x8043
#define GL_LUMINANCE6_ALPHA2_EXT 0x8044
#define GL_LUMINANCE8_ALPHA8_EXT 0x8045
#define GL_LUMINANCE12_ALPHA4_EXT 0x8046
#define GL_LUMINANCE12_ALPHA12_EXT 0x8047
#define GL_LUMINANCE16_ALPHA16_EXT 0x8048
#define GL_INTENSITY_EXT 0x8049
#define GL_INTENSITY4_EXT 0x804A
#define GL_INTENSITY8_EXT 0x804B
#define GL_INTENSITY12_EXT 0x804C
#define GL_INTENSITY16_EXT 0x804D
#define GL_RGB2_EXT 0x804E
#define GL_RGB4_EXT 0x804F
#define GL_RGB5_EXT 0x8050
#define GL_RGB8_EXT 0x8051
#define GL_RGB10_EXT 0x8052
#define GL_RGB12_EXT 0x8053
#define GL_RGB16_EXT 0x8054
#define GL_RGBA2_EXT 0x8055
#define GL_RGBA4_EXT 0x8056
#define GL_RGB5_A1_EXT 0x8057
#define GL_RGBA8_EXT 0x8058
#define GL_RGB10_A2_EXT 0x8059
#define GL_RGBA12_EXT 0x805A
#define GL_RGBA16_EXT 0x805B
#define GL_TEXTURE_RED_SIZE_EXT 0x805C
#define GL_TEXTURE_GREEN_SIZE_EXT 0x805D
#define GL_TEXTURE_BLUE_SIZE_EXT 0x805E
#define GL_TEXTURE_ALPHA_SIZE_EXT 0x805F
#define GL_TEXTURE_LUMINANCE_SIZE_EXT 0x8060
#define GL_TEXTURE_INTENSITY_SIZE_EXT 0x8061
#define GL_REPLACE_EXT 0x8062
#define GL_PROXY_TEXTURE_1D_EXT 0x8063
#define GL_PROXY_TEXTURE_2D_EXT 0x8064
#define GL_TEXTURE_TOO_LARGE_EXT 0x8065
#endif

#ifndef GL_EXT_texture3D
#define GL_EXT_texture3D 1
#define GL_PACK_SKIP_IMAGES_EXT 0x806B
#define GL_PACK_IMAGE_HEIGHT_EXT 0x806C
#define GL_UNPACK_SKIP_IMAGES_EXT 0x806D
#define GL_UNPACK_IMAGE_HEIGHT_EXT 0x806E
#define GL_TEXTURE_3D_EXT 0x806F
#define GL_PROXY_TEXTURE_3D_EXT 0x8070
#define GL_TEXTURE_DEPTH_EXT 0x8071
#define GL_TEXTURE_WRAP_R_EXT 0x8072
#define GL_MAX_3D_TEXTURE_SIZE_EXT 0x8073
typedef void (*PFNGLTEXIMAGE3DEXTPROC)(GLenum, GLint, GLenum, GLsizei, GLsizei, GLsizei, GLint, GLenum, GLenum, const GLvoid *);
typedef void (*PFNGLTEXSUBIMAGE3DEXTPROC)(GLenum, GLint, GLint, GLint, GLint, GLsizei, GLsizei, GLsizei, GLenum, GLenum, const GLvoid *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glTexImage3DEXT(GLenum, GLint, GLenum, GLsizei, GLsizei, GLsizei, GLint, GLenum, GLenum, const GLvoid *);
GLAPI void glTexSubImage3DEXT(GLenum, GLint, GLint, GLint, GLint, GLsizei, GLsizei, GLsizei, GLenum, GLenum, const GLvoid *);
#endif
#endif

#ifndef GL_EXT_texture_compression_s3tc
#define GL_EXT_texture_compression_s3tc 1
#define GL_COMPRESSED_RGB_S3TC_DXT1_EXT 0x83F0
#define GL_COMPRESSED_RGBA_S3TC_DXT1_EXT 0x83F1
#define GL_COMPRESSED_RGBA_S3TC_DXT3_EXT 0x83F2
#define GL_COMPRESSED_RGBA_S3TC_DXT5_EXT 0x83F3
#endif

#ifndef GL_EXT_texture_cube_map
#define GL_EXT_texture_cube_map 1
#define GL_NORMAL_MAP_EXT 0x8511
#define GL_REFLECTION_MAP_EXT 0x8512
#define GL_TEXTURE_CUBE_MAP_EXT 0x8513
#define GL_TEXTURE_BINDING_CUBE_MAP_EXT 0x8514
#define GL_TEXTURE_CUBE_MAP_POSITIVE_X_EXT 0x8515
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_X_EXT 0x8516
#define GL_TEXTURE_CUBE_MAP_POSITIVE_Y_EXT 0x8517
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_Y_EXT 0x8518
#define GL_TEXTURE_CUBE_MAP_POSITIVE_Z_EXT 0x8519
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_Z_EXT 0x851A
#define GL_PROXY_TEXTURE_CUBE_MAP_EXT 0x851B
#define GL_MAX_CUBE_MAP_TEXTURE_SIZE_EXT 0x851C
#endif

#ifndef GL_EXT_texture_env_add
#define GL_EXT_texture_env_add 1
#endif

#ifndef GL_EXT_texture_env_combine
#define GL_EXT_texture_env_combine 1
#define GL_COMBINE_EXT 0x8570
#define GL_COMBINE_RGB_EXT 0x8571
#define GL_COMBINE_ALPHA_EXT 0x8572
#define GL_RGB_SCALE_EXT 0x8573
#define GL_ADD_SIGNED_EXT 0x8574
#define GL_INTERPOLATE_EXT 0x8575
#define GL_CONSTANT_EXT 0x8576
#define GL_PRIMARY_COLOR_EXT 0x8577
#define GL_PREVIOUS_EXT 0x8578
#define GL_SOURCE0_RGB_EXT 0x8580
#define GL_SOURCE1_RGB_EXT 0x8581
#define GL_SOURCE2_RGB_EXT 0x8582
#define GL_SOURCE0_ALPHA_EXT 0x8588
#define GL_SOURCE1_ALPHA_EXT 0x8589
#define GL_SOURCE2_ALPHA_EXT 0x858A
#define GL_OPERAND0_RGB_EXT 0x8590
#define GL_OPERAND1_RGB_EXT 0x8591
#define GL_OPERAND2_RGB_EXT 0x8592
#define GL_OPERAND0_ALPHA_EXT 0x8598
#define GL_OPERAND1_ALPHA_EXT 0x8599
#define GL_OPERAND2_ALPHA_EXT 0x859A
#endif

#ifndef GL_EXT_texture_env_dot3
#define GL_EXT_texture_env_dot3 1
#define GL_DOT3_RGB_EXT 0x8740
#define GL_DOT3_RGBA_EXT 0x8741
#endif

#ifndef GL_EXT_texture_filter_anisotropic
#define GL_EXT_texture_filter_anisotropic 1
#define GL_TEXTURE_MAX_ANISOTROPY_EXT 0x84FE
#define GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT 0x84FF
#endif

#ifndef GL_EXT_texture_lod_bias
#define GL_EXT_texture_lod_bias 1
#define GL_MAX_TEXTURE_LOD_BIAS_EXT 0x84FD
#define GL_TEXTURE_FILTER_CONTROL_EXT 0x8500
#define GL_TEXTURE_LOD_BIAS_EXT 0x8501
#endif

#ifndef GL_EXT_texture_object
#define GL_EXT_texture_object 1
#define GL_TEXTURE_PRIORITY_EXT 0x8066
#define GL_TEXTURE_RESIDENT_EXT 0x8067
#define GL_TEXTURE_1D_BINDING_EXT 0x8068
#define GL_TEXTURE_2D_BINDING_EXT 0x8069
#define GL_TEXTURE_3D_BINDING_EXT 0x806A
typedef GLboolean (*PFNGLARETEXTURESRESIDENTEXTPROC)(GLsizei, const GLuint *, GLboolean *);
typedef void (*PFNGLBINDTEXTUREEXTPROC)(GLenum, GLuint);
typedef void (*PFNGLDELETETEXTURESEXTPROC)(GLsizei, const GLuint *);
typedef void (*PFNGLGENTEXTURESEXTPROC)(GLsizei, GLuint *);
typedef GLboolean (*PFNGLISTEXTUREEXTPROC)(GLuint);
typedef void (*PFNGLPRIORITIZETEXTURESEXTPROC)(GLsizei, const GLuint *, const GLfloat *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI GLboolean glAreTexturesResidentEXT(GLsizei, const GLuint *, GLboolean *);
GLAPI void glBindTextureEXT(GLenum, GLuint);
GLAPI void glDeleteTexturesEXT(GLsizei, const GLuint *);
GLAPI void glGenTexturesEXT(GLsizei, GLuint *);
GLAPI GLboolean glIsTextureEXT(GLuint);
GLAPI void glPrioritizeTexturesEXT(GLsizei, const GLuint *, const GLfloat *);
#endif
#endif

#ifndef GL_EXT_texture_sRGB
#define GL_EXT_texture_sRGB 1
#define GL_SRGB_EXT 0x8C40
#define GL_SRGB8_EXT 0x8C41
#define GL_SRGB_ALPHA_EXT 0x8C42
#define GL_SRGB8_ALPHA8_EXT 0x8C43
#define GL_SLUMINANCE_ALPHA_EXT 0x8C44
#define GL_SLUMINANCE8_ALPHA8_EXT 0x8C45
#define GL_SLUMINANCE_EXT 0x8C46
#define GL_SLUMINANCE8_EXT 0x8C47
#define GL_COMPRESSED_SRGB_EXT 0x8C48
#define GL_COMPRESSED_SRGB_ALPHA_EXT 0x8C49
#define GL_COMPRESSED_SLUMINANCE_EXT 0x8C4A
#define GL_COMPRESSED_SLUMINANCE_ALPHA_EXT 0x8C4B
#define GL_COMPRESSED_SRGB_S3TC_DXT1_EXT 0x8C4C
#define GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT 0x8C4D
#define GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT 0x8C4E
#define GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT 0x8C4F
#endif

#ifndef GL_EXT_vertex_array
#define GL_EXT_vertex_array 1
#define GL_VERTEX_ARRAY_EXT 0x8074
#define GL_NORMAL_ARRAY_EXT 0x8075
#define GL_COLOR_ARRAY_EXT 0x8076
#define GL_INDEX_ARRAY_EXT 0x8077
#define GL_TEXTURE_COORD_ARRAY_EXT 0x8078
#define GL_EDGE_FLAG_ARRAY_EXT 0x8079
#define GL_VERTEX_ARRAY_SIZE_EXT 0x807A
#define GL_VERTEX_ARRAY_TYPE_EXT 0x807B
#define GL_VERTEX_ARRAY_STRIDE_EXT 0x807C
#define GL_VERTEX_ARRAY_COUNT_EXT 0x807D
#define GL_NORMAL_ARRAY_TYPE_EXT 0x807E
#define GL_NORMAL_ARRAY_STRIDE_EXT 0x807F
#define GL_NORMAL_ARRAY_COUNT_EXT 0x8080
#define GL_COLOR_ARRAY_SIZE_EXT 0x8081
#define GL_COLOR_ARRAY_TYPE_EXT 0x8082
#define GL_COLOR_ARRAY_STRIDE_EXT 0x8083
#define GL_COLOR_ARRAY_COUNT_EXT 0x8084
#define GL_INDEX_ARRAY_TYPE_EXT 0x8085
#define GL_INDEX_ARRAY_STRIDE_EXT 0x8086
#define GL_INDEX_ARRAY_COUNT_EXT 0x8087
#define GL_TEXTURE_COORD_ARRAY_SIZE_EXT 0x8088
#define GL_TEXTURE_COORD_ARRAY_TYPE_EXT 0x8089
#define GL_TEXTURE_COORD_ARRAY_STRIDE_EXT 0x808A
#define GL_TEXTURE_COORD_ARRAY_COUNT_EXT 0x808B
#define GL_EDGE_FLAG_ARRAY_STRIDE_EXT 0x808C
#define GL_EDGE_FLAG_ARRAY_COUNT_EXT 0x808D
#define GL_VERTEX_ARRAY_POINTER_EXT 0x808E
#define GL_NORMAL_ARRAY_POINTER_EXT 0x808F
#define GL_COLOR_ARRAY_POINTER_EXT 0x8090
#define GL_INDEX_ARRAY_POINTER_EXT 0x8091
#define GL_TEXTURE_COORD_ARRAY_POINTER_EXT 0x8092
#define GL_EDGE_FLAG_ARRAY_POINTER_EXT 0x8093
typedef void (*PFNGLARRAYELEMENTEXTPROC)(GLint);
typedef void (*PFNGLCOLORPOINTEREXTPROC)(GLint, GLenum, GLsizei, GLsizei, const GLvoid *);
typedef void (*PFNGLDRAWARRAYSEXTPROC)(GLenum, GLint, GLsizei);
typedef void (*PFNGLEDGEFLAGPOINTEREXTPROC)(GLsizei, GLsizei, const GLboolean *);
typedef void (*PFNGLGETPOINTERVEXTPROC)(GLenum, GLvoid **);
typedef void (*PFNGLINDEXPOINTEREXTPROC)(GLenum, GLsizei, GLsizei, const GLvoid *);
typedef void (*PFNGLNORMALPOINTEREXTPROC)(GLenum, GLsizei, GLsizei, const GLvoid *);
typedef void (*PFNGLTEXCOORDPOINTEREXTPROC)(GLint, GLenum, GLsizei, GLsizei, const GLvoid *);
typedef void (*PFNGLVERTEXPOINTEREXTPROC)(GLint, GLenum, GLsizei, GLsizei, const GLvoid *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glArrayElementEXT(GLint);
GLAPI void glColorPointerEXT(GLint, GLenum, GLsizei, GLsizei, const GLvoid *);
GLAPI void glDrawArraysEXT(GLenum, GLint, GLsizei);
GLAPI void glEdgeFlagPointerEXT(GLsizei, GLsizei, const GLboolean *);
GLAPI void glGetPointervEXT(GLenum, GLvoid **);
GLAPI void glIndexPointerEXT(GLenum, GLsizei, GLsizei, const GLvoid *);
GLAPI void glNormalPointerEXT(GLenum, GLsizei, GLsizei, const GLvoid *);
GLAPI void glTexCoordPointerEXT(GLint, GLenum, GLsizei, GLsizei, const GLvoid *);
GLAPI void glVertexPointerEXT(GLint, GLenum, GLsizei, GLsizei, const GLvoid *);
#endif
#endif

#ifndef GL_KHR_debug
#define GL_KHR_debug 1
#define GL_DEBUG_OUTPUT_SYNCHRONOUS 0x8242
#define GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH 0x8243
#define GL_DEBUG_CALLBACK_FUNCTION 0x8244
#define GL_DEBUG_CALLBACK_USER_PARAM 0x8245
#define GL_DEBUG_SOURCE_API 0x8246
#define GL_DEBUG_SOURCE_WINDOW_SYSTEM 0x8247
#define GL_DEBUG_SOURCE_SHADER_COMPILER 0x8248
#define GL_DEBUG_SOURCE_THIRD_PARTY 0x8249
#define GL_DEBUG_SOURCE_APPLICATION 0x824A
#define GL_DEBUG_SOURCE_OTHER 0x824B
#define GL_DEBUG_TYPE_ERROR 0x824C
#define GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR 0x824D
#define GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR 0x824E
#define GL_DEBUG_TYPE_PORTABILITY 0x824F
#define GL_DEBUG_TYPE_PERFORMANCE 0x8250
#define GL_DEBUG_TYPE_OTHER 0x8251
#define GL_DEBUG_TYPE_MARKER 0x8268
#define GL_DEBUG_TYPE_PUSH_GROUP 0x8269
#define GL_DEBUG_TYPE_POP_GROUP 0x826A
#define GL_DEBUG_SEVERITY_NOTIFICATION 0x826B
#define GL_MAX_DEBUG_GROUP_STACK_DEPTH 0x826C
#define GL_DEBUG_GROUP_STACK_DEPTH 0x826D
#define GL_BUFFER 0x82E0
#define GL_SHADER 0x82E1
#define GL_PROGRAM 0x82E2
#define GL_QUERY 0x82E3
#define GL_PROGRAM_PIPELINE 0x82E4
#define GL_SAMPLER 0x82E6
#define GL_MAX_LABEL_LENGTH 0x82E8
#define GL_MAX_DEBUG_MESSAGE_LENGTH 0x9143
#define GL_MAX_DEBUG_LOGGED_MESSAGES 0x9144
#define GL_DEBUG_LOGGED_MESSAGES 0x9145
#define GL_DEBUG_SEVERITY_HIGH 0x9146
#define GL_DEBUG_SEVERITY_MEDIUM 0x9147
#define GL_DEBUG_SEVERITY_LOW 0x9148
#define GL_DEBUG_OUTPUT 0x92E0
#define GL_CONTEXT_FLAG_DEBUG_BIT 0x00000002
#define GL_DISPLAY_LIST 0x82E7
typedef void (*PFNGLDEBUGMESSAGECONTROLPROC)(GLenum, GLenum, GLenum, GLsizei, const GLuint *, GLboolean);
typedef void (*PFNGLDEBUGMESSAGEINSERTPROC)(GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar *);
typedef void (*PFNGLDEBUGMESSAGECALLBACKPROC)(GLDEBUGPROC, const GLvoid *);
typedef GLuint (*PFNGLGETDEBUGMESSAGELOGPROC)(GLuint, GLsizei, GLenum *, GLenum *, GLuint *, GLenum *, GLsizei *, GLchar *);
typedef void (*PFNGLPUSHDEBUGGROUPPROC)(GLenum, GLuint, GLsizei, const GLchar *);
typedef void (*PFNGLPOPDEBUGGROUPPROC)(void);
typedef void (*PFNGLOBJECTLABELPROC)(GLenum, GLuint, GLsizei, const GLchar *);
typedef void (*PFNGLGETOBJECTLABELPROC)(GLenum, GLuint, GLsizei, GLsizei *, GLchar *);
typedef void (*PFNGLOBJECTPTRLABELPROC)(const GLvoid *, GLsizei, const GLchar *);
typedef void (*PFNGLGETOBJECTPTRLABELPROC)(const GLvoid *, GLsizei, GLsizei *, GLchar *);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glDebugMessageControl(GLenum, GLenum, GLenum, GLsizei, const GLuint *, GLboolean);
GLAPI void glDebugMessageInsert(GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar *);
GLAPI void glDebugMessageCallback(GLDEBUGPROC, const GLvoid *);
GLAPI GLuint glGetDebugMessageLog(GLuint, GLsizei, GLenum *, GLenum *, GLuint *, GLenum *, GLsizei *, GLchar *);
GLAPI void glPushDebugGroup(GLenum, GLuint, GLsizei, const GLchar *);
GLAPI void glPopDebugGroup(void);
GLAPI void glObjectLabel(GLenum, GLuint, GLsizei, const GLchar *);
GLAPI void glGetObjectLabel(GLenum, GLuint, GLsizei, GLsizei *, GLchar *);
GLAPI void glObjectPtrLabel(const GLvoid *, GLsizei, const GLchar *);
GLAPI void glGetObjectPtrLabel(const GLvoid *, GLsizei, GLsizei *, GLchar *);
#endif
#endif

#ifndef GL_NV_blend_square
#define GL_NV_blend_square 1
#endif

#ifndef GL_NV_fog_distance
#define GL_NV_fog_distance 1
#define GL_FOG_DISTANCE_MODE_NV 0x855A
#define GL_EYE_RADIAL_NV 0x855B
#define GL_EYE_PLANE_ABSOLUTE_NV 0x855C
#endif

#ifndef GL_NV_texgen_reflection
#define GL_NV_texgen_reflection 1
#define GL_NORMAL_MAP_NV 0x8511
#define GL_REFLECTION_MAP_NV 0x8512
#endif

#ifndef GL_NV_texture_rectangle
#define GL_NV_texture_rectangle 1
#define GL_TEXTURE_RECTANGLE_NV 0x84F5
#define GL_TEXTURE_BINDING_RECTANGLE_NV 0x84F6
#define GL_PROXY_TEXTURE_RECTANGLE_NV 0x84F7
#define GL_MAX_RECTANGLE_TEXTURE_SIZE_NV 0x84F8
#endif

#ifndef GL_SGIS_generate_mipmap
#define GL_SGIS_generate_mipmap 1
#define GL_GENERATE_MIPMAP_SGIS 0x8191
#define GL_GENERATE_MIPMAP_HINT_SGIS 0x8192
#endif

#ifndef GL_SGIS_texture_border_clamp
#define GL_SGIS_texture_border_clamp 1
#define GL_CLAMP_TO_BORDER_SGIS 0x812D
#endif

#ifndef GL_SGIS_texture_edge_clamp
#define GL_SGIS_texture_edge_clamp 1
#define GL_CLAMP_TO_EDGE_SGIS 0x812F
#endif

#ifndef GL_SGIS_texture_lod
#define GL_SGIS_texture_lod 1
#define GL_TEXTURE_MIN_LOD_SGIS 0x813A
#define GL_TEXTURE_MAX_LOD_SGIS 0x813B
#define GL_TEXTURE_BASE_LEVEL_SGIS 0x813C
#define GL_TEXTURE_MAX_LEVEL_SGIS 0x813D
#endif

typedef void (*PFNGLCLEARDEPTHFPROC)(GLclampf);
typedef void (*PFNGLDEPTHRANGEFPROC)(GLclampf, GLclampf);
#ifdef GL_GLEXT_PROTOTYPES
GLAPI void glClearDepthf(GLclampf);
GLAPI void glDepthRangef(GLclampf, GLclampf);
#endif

#ifdef __cplusplus
}
#endif

#endif
